import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Checks, ROOT } from '../../../peers/src/support.js';
import { fullProject, newProject, put, runIn, tool } from '../outside.js';
import { entryPoints, libraries } from '../packages.js';

const USE = `console.log(parse('>a\\nAACG\\n', { format: fasta }).map((record) => record.reverseComplement().residues).join());`;
const IMPORTS = `import { parse } from '@seq/core';\nimport { fasta } from '@seq/seqio-fasta';\n`;
const STRICT = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022'];

function convertsPlasmid(folder: string): void {
  assert.match(runIn(folder, 'seqio', ['convert', join(ROOT, 'examples', 'plasmid.gb'), '--to', 'embl']), /^ID {3}[^]*\nSQ {3}/);
}

export const checks: Checks = {
  'core and one format work alone: by import, by require and under strict TypeScript'() {
    const folder = newProject('one-format', ['@seq/core', '@seq/seqio-fasta']);
    assert.deepEqual(
      readdirSync(join(folder, 'node_modules'), { recursive: true })
        .filter((path) => /^[^/]+\/[^/]+$/.test(String(path)))
        .sort(),
      ['@seq/core', '@seq/seqio-fasta'],
    );
    const requires = `const { parse } = require('@seq/core');\nconst { fasta } = require('@seq/seqio-fasta');\n`;
    for (const file of [put(folder, 'a.mjs', IMPORTS + USE), put(folder, 'a.cjs', requires + USE)])
      assert.equal(runIn(folder, 'node', [file]), 'CGTT\n');
    const typed = `${IMPORTS}${USE}\n// @ts-expect-error: records are immutable\nparse('', { format: fasta })[0]!.id = 'b';`;
    runIn(folder, tool('tsc'), [...STRICT, put(folder, 'a.mts', typed), put(folder, 'a.cts', typed)]);
  },

  'every import path loads and has types, with the same exports by import and by require'() {
    const folder = fullProject();
    const paths = libraries().flatMap((manifest) => entryPoints(manifest).map(([specifier]) => specifier));
    const list = (load: string): string =>
      `(async () => { for (const path of ${JSON.stringify(paths)}) console.log(path, Object.keys(await ${load}(path)).sort()); })();`;
    assert.equal(
      runIn(folder, 'node', [put(folder, 'all.cjs', list('require'))]),
      runIn(folder, 'node', [put(folder, 'all.mjs', list('import'))]),
    );
    runIn(folder, tool('tsc'), [
      ...STRICT,
      put(folder, 'all.mts', paths.map((path, index) => `export * as m${index} from '${path}';`).join('\n')),
    ]);
  },

  "the command's tarball installs and converts": () => convertsPlasmid(newProject('command', ['@seq/cli'])),

  'the repository installs from git and converts': () =>
    convertsPlasmid(
      newProject('from-git', [`git+${pathToFileURL(ROOT).href}#${runIn(ROOT, 'git', ['rev-parse', 'HEAD']).trim()}`]),
    ),
};
