import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { minify } from 'terser';
import type { Checks } from '../../../peers/src/support.js';
import { browserBundle } from '../bundle.js';

const gzipped = (code: string): number => gzipSync(code, { level: 9 }).length;

/** What a page downloads to use these functions with one format must fit, whether esbuild or terser minifies it. */
function budget(functions: string, format: string, limit: number): Checks {
  return {
    async [`${functions} with ${format} fit in ${limit} bytes`]() {
      const bundle = browserBundle(`export { ${functions} } from '@seq/core'; export { ${format} } from '@seq/seqio-${format}';`);
      const { code = '' } = await minify(bundle, { module: true, ecma: 2020, compress: { passes: 2 } });
      const sizes = [gzipped(bundle), gzipped(code)];
      console.log(`    ${sizes[0]} bytes by esbuild, ${sizes[1]} by terser`);
      assert(Math.max(...sizes) <= limit, `the bundle has ${sizes.join(' or ')} bytes`);
    },
  };
}

export const checks: Checks = {
  ...budget('parse', 'fasta', 12_000),
  ...budget('parse, stringify', 'genbank', 25_000),
  // Streams, cancellation and gzip come on top.
  ...budget('read', 'fasta', 14_500),
  ...budget('read, write', 'genbank', 28_500),
};
