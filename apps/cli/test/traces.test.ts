import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sandbox } from './run.js';

const READ = readFileSync(new URL('../../../examples/read.ab1', import.meta.url));
const FASTQ = '@../up\nAACCGGTT\n+\n##III2I#\n@poor\nAC\n+\n##\n';

test('converts many traces to one FASTQ, warning once', () => {
  const { status, stdout, stderr } = sandbox({ 'a.ab1': READ, 'b.ab1': READ }).seqio([
    'convert',
    'a.ab1',
    'b.ab1',
    '--to',
    'fastq',
  ]);
  expect([status, stdout.match(/^@example_read\n[A-Z]{320}\n/gm)?.length, stderr.match(/warning/g)?.length]).toEqual([0, 2, 1]);
});

test.each(['scf', 'ztr', 'ab1', 'exp', 'pln'])(
  'a second record for one %s file is an error, and --out-dir the way out',
  (suffix) => {
    const { seqio, folder } = sandbox({ 'reads.fq': FASTQ });
    const refused = seqio(['convert', 'reads.fq', '-o', `out.${suffix}`]);
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringMatching(/--out-dir \[too-many-records\]/) });
    expect(existsSync(join(folder, `out.${suffix}`))).toBe(false);
    expect(seqio(['convert', 'reads.fq', '--to', suffix, '--out-dir', 'each']).status).toBe(0);
    expect(readdirSync(join(folder, 'each')).sort()).toEqual([`_._up.${suffix}`, `poor.${suffix}`]);
    expect(seqio(['convert', `each/_._up.${suffix}`, '--to', 'raw']).stdout).toBe('AACCGGTT\n');
  },
);

test('a cut file is refused with its byte offset, or skipped', () => {
  const { seqio } = sandbox({ 'cut.ab1': READ.subarray(0, 5000), 'good.ab1': READ });
  const args = ['convert', 'cut.ab1', 'good.ab1', '--to', 'fasta'];
  expect(seqio(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(/cut.ab1, byte 5000: .*\[truncated\]/) });
  expect(seqio([...args, '--skip-invalid'])).toMatchObject({ status: 0, stdout: expect.stringMatching(/^>example_read/) });
});

test('trim keeps empty reads unless told otherwise', () => {
  const { seqio } = sandbox();
  expect(seqio(['trim'], FASTQ)).toMatchObject({
    stdout: '@../up\nCCGGT\n+\nIII2I\n@poor\n\n+\n\n',
    stderr: expect.stringContaining('1 read had no good call'),
  });
  expect(seqio(['trim', '--quality', '30', '--min-length', '1'], FASTQ)).toMatchObject({
    stdout: '@../up\nCCG\n+\nIII\n',
    stderr: expect.stringContaining('left out 1 read'),
  });
});

test('trim cuts the trace with the calls', () => {
  const { seqio } = sandbox({ 'a.ab1': READ });
  expect(seqio(['trim', 'a.ab1', '-o', 'b.ab1']).status).toBe(0);
  const { residues, trace } = JSON.parse(seqio(['convert', 'b.ab1', '--to', 'jsonl']).stdout);
  expect([residues.length, trace.peaks.length, Math.round(trace.A.length / 12)]).toEqual([264, 264, 264]);
});

test('trim refuses a bad cutoff, and reads without qualities', () => {
  const { seqio } = sandbox();
  expect(seqio(['trim', '--cutoff', '20'], FASTQ)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('from 0 to 1'),
  });
  expect(seqio(['trim'], '>x\nACGT\n')).toMatchObject({ status: 2, stderr: expect.stringContaining('[missing-data]') });
});
