import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import type { Checks } from '../../../peers/src/support.js';
import { browserBundle } from '../bundle.js';

/** What a page downloads to use these functions with one format, streams and gzip included, must fit. */
function budget(functions: string, format: string, limit: number): Checks {
  return {
    [`${functions} with ${format} fit in ${limit} bytes`]() {
      const bundle = browserBundle(`export { ${functions} } from '@seq/core'; export { ${format} } from '@seq/seqio-${format}';`);
      const size = gzipSync(bundle, { level: 9 }).length;
      console.log(`    ${functions} with ${format}: ${size} bytes`);
      assert(size <= limit, `the bundle has ${size} bytes`);
    },
  };
}

export const checks: Checks = { ...budget('read', 'fasta', 18_000), ...budget('read, write', 'genbank', 38_000) };
