import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { CLI, sandbox } from './run.js';

const FASTA = '>a one\nACGT\n>b\nGG\n';
const FASTQ = '@a one\nACGT\n+\nIIII\n@b\nGG\n+\n!!\n';

describe('choosing formats', () => {
  test('reads standard input and warns once of what is lost', () => {
    expect(sandbox().seqio(['convert', '--to', 'FASTA'], gzipSync(FASTQ))).toEqual({
      status: 0,
      stdout: FASTA,
      stderr: 'seqio: warning: fasta cannot hold quality scores, so they are left out [data-loss]\n',
    });
  });

  test('takes the format from the suffix of -o, or else from the input', () => {
    const { seqio, folder, text } = sandbox({ in: FASTQ });
    seqio(['convert', 'in', '-o', 'out.fa.gz']);
    seqio(['convert', 'in', 'in', '-o', 'out.txt']);
    expect([gunzipSync(readFileSync(join(folder, 'out.fa.gz'))).toString(), text('out.txt')]).toEqual([FASTA, FASTQ + FASTQ]);
  });

  test('suggests a format for a slip, and for the wrong one', () => {
    const { seqio } = sandbox({ in: FASTQ });
    expect(seqio(['convert', 'in', '--to', 'fatsa'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('did you mean fasta?'),
    });
    expect(seqio(['convert', 'in', '--from', 'fasta'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('looks like fastq'),
    });
  });

  test('passes options to the format, and joins QUAL scores', () => {
    const { seqio } = sandbox({ 'r.fna': FASTA, 'r.qual': '>a\n40 40 40 40\n>b\n0 0\n' });
    expect(seqio(['convert', 'r.fna', '--set', 'lineWidth=3']).stdout).toBe('>a one\nACG\nT\n>b\nGG\n');
    expect(seqio(['convert', 'r.fna', '--qual', 'r.qual', '--to', 'fastq']).stdout).toBe(FASTQ);
  });

  test('an empty file has no records', () => {
    expect(sandbox().seqio(['convert', '--to', 'fastq'])).toEqual({ status: 0, stdout: '', stderr: '' });
  });
});

describe('faults', () => {
  test('a bad record leaves the old file whole, even when it is the input', () => {
    const { seqio, text, folder } = sandbox({ 'r.fq': `${FASTQ}@c\nAC\n+\nI\n` });
    const before = text('r.fq');
    expect(seqio(['convert', 'r.fq', '-o', 'r.fq'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^seqio: r.fq, line 12, record "c": .*\[truncated\]\n$/),
    });
    expect([text('r.fq'), readdirSync(folder)]).toEqual([before, ['r.fq']]);
    expect(seqio(['convert', 'r.fq', '-o', 'r.fq', '--skip-invalid'])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('skipped 1 invalid record\n'),
    });
    expect(text('r.fq')).toBe(FASTQ);
  });

  test.each([
    [['convert', 'missing.fa'], 'missing.fa: cannot read: no such file or directory'],
    [['convert', '.'], 'cannot read'],
    [['convert', '-o', 'no/such.fa'], 'no/such.fa: cannot write'],
    [['convert', '--limit', 'maxRecordSize=3'], '--limit maxRecordSize=N'],
    [['convert', '--to', 'fastq'], '--set fillQuality=N'],
    [['convert', '--nonsense'], 'unknown option'],
    [['conver'], 'Did you mean convert?'],
  ])('%j is trouble', (args, message) => {
    expect(sandbox().seqio(args, FASTA)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });

  test('shows escape codes from a file as text', () => {
    expect(sandbox().seqio(['convert'], '>a\u009b31m\nA!\n').stderr).toContain('"a\\u009b31m"');
  });

  test('ends quietly on a closed pipe', async () => {
    const { folder } = sandbox({ 'big.fa': FASTA.repeat(200_000) });
    const child = spawn(process.execPath, [CLI, 'convert', 'big.fa'], { cwd: folder });
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
  });

  test('help ends quietly on a closed pipe too', async () => {
    const child = spawn(process.execPath, [CLI, '--help']);
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
  });

  test('Ctrl-C leaves the old file whole', async () => {
    const box = sandbox({ 'out.fq': 'old' });
    const child = spawn(process.execPath, [CLI, 'convert', '-o', 'out.fq'], { cwd: box.folder });
    child.stdin.write(FASTQ);
    await expect.poll(() => readdirSync(box.folder), { timeout: 20_000 }).toHaveLength(2);
    child.kill('SIGINT');
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['seqio: interrupted\n', [null, 'SIGINT']]);
    expect([readdirSync(box.folder), box.text('out.fq')]).toEqual([['out.fq'], 'old']);
  });
});

test('--out-dir gives each record a safe name of its own', () => {
  const { seqio, folder } = sandbox();
  seqio(['convert', '--out-dir', 'out'], ['../up', 'a', 'A', 'a_2', '-rf', 'nul', ''].map((id) => `>${id}\nAC\n`).join(''));
  expect(readdirSync(join(folder, 'out')).sort()).toEqual(
    ['A_2', '_._up', '_nul', '_rf', 'a', 'a_2_2', 'unnamed'].map((name) => `${name}.fasta`),
  );
});
