import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import { type Checks, dataFile } from '../../peers/src/support.js';
import { fullProject, put, runIn } from './outside.js';

/** An example app, as JavaScript in a project that has only the packed packages. */
const app = (examples: string, name: string): string =>
  put(
    fullProject(),
    `${name}.mjs`,
    transformSync(readFileSync(join(examples, `apps/${name}.ts`), 'utf8'), { loader: 'ts' }).code,
  );

/** Runs the apps and the workflow in a folder of examples. */
export const appChecks = (examples: string): Checks => ({
  'the filter keeps some reads and not others'() {
    const output = runIn(fullProject(), 'node', [app(examples, 'filter-reads')], {
      input: readFileSync(join(examples, 'reads.fq'), 'utf8'),
    });
    assert.match(output, /^>read\d+ made up\n[ACGT]+\n/);
    assert.doesNotMatch(output, />read4 /);
  },

  async 'the upload handler answers a good file and a bad one'() {
    const server = spawn(process.execPath, [app(examples, 'upload-server')], {
      stdio: ['ignore', 'pipe', 'inherit'],
      env: { ...process.env, PORT: '0' },
    });
    try {
      const url = String((await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) }))[0]).trim();
      const post = (body: BodyInit): Promise<unknown[]> =>
        fetch(url, { method: 'POST', body }).then(async (response) => [response.status, await response.json()]);
      assert.deepEqual(await post(gzipSync('>a\nACGT\n>b\nAC\n')), [200, { format: 'fasta', count: 2, totalLength: 6 }]);
      assert.deepEqual(await post(`>a\nA!\n${'ACGT\n'.repeat(100_000)}`), [
        422,
        { code: 'invalid-residue', line: 2, reason: 'expected a residue, found "!"' },
      ]);
    } finally {
      server.kill();
    }
  },

  'the web streams give the other strand': () =>
    assert.equal(runIn(fullProject(), 'node', [app(examples, 'web-streams')]), '>primer made up\nACGGTT\n\n'),

  "our script and BioPerl's print the same, and save the same sequence"() {
    const folder = fullProject();
    assert.equal(
      runIn(folder, 'node', [app(examples, 'first-bases'), join(examples, 'plasmid.gb'), 'ours.embl']),
      runIn(folder, 'perl', [join(examples, 'apps/first-bases.pl'), join(examples, 'plasmid.gb'), 'theirs.embl']),
    );
    const [ours, theirs] = ['ours.embl', 'theirs.embl'].map((file) =>
      runIn(folder, 'seqio', ['convert', file, '--to', 'raw']).toUpperCase(),
    );
    assert.equal(ours, theirs);
  },

  'the Snakemake workflow gathers what one process gives'() {
    const folder = fullProject();
    cpSync(dataFile('genbank/biopython_cor6_6.gb'), join(folder, 'six records.gb'));
    const files = ['six records.gb', join(examples, 'plasmid.gb')];
    runIn(folder, 'snakemake', [
      '--snakefile',
      join(examples, 'snakemake/Snakefile'),
      '--forceall',
      '--cores',
      '2',
      '--config',
      `files=${files.join()}`,
      'parts=3',
    ]);
    const alone = runIn(folder, 'seqio', ['extract', ...files, '--type', 'CDS', '--translate', '--to', 'fasta']);
    assert(alone.split('>').length > 7);
    assert.equal(readFileSync(join(folder, 'proteins.faa'), 'utf8'), alone);
  },
});
