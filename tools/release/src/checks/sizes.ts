import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { minify } from 'terser';
import type { Checks } from '../../../peers/src/support.js';
import { fullProject } from '../outside.js';

/** The bytes that a page downloads to use these functions with one format. */
async function bundledSize(functions: string, format: string): Promise<number> {
  const contents = `export { ${functions} } from '@seq/core'; export { ${format} } from '@seq/seqio-${format}';`;
  const [bundle] = buildSync({
    stdin: { contents, resolveDir: fullProject() },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  }).outputFiles;
  const { code = '' } = await minify(bundle!.text, { module: true, ecma: 2020, compress: { passes: 2 } });
  return gzipSync(code, { level: 9 }).length;
}

function budget(functions: string, format: string, limit: number): Checks {
  return {
    async [`${functions} with ${format} fit in ${limit} bytes`]() {
      const size = await bundledSize(functions, format);
      console.log(`    ${functions} with ${format}: ${size} bytes`);
      assert(size <= limit, `the bundle has ${size} bytes`);
    },
  };
}

// These ceilings only stop growth. The aims, which are not met, are 12 kB for FASTA and 25 kB for GenBank.
export const checks: Checks = {
  ...budget('parse', 'fasta', 12_300),
  ...budget('read', 'fasta', 14_800),
  ...budget('parse, stringify', 'genbank', 29_500),
  ...budget('read, write', 'genbank', 32_600),
};
