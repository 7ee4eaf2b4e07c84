import { expect, test } from 'vitest';
import { sandbox } from './run.js';

const FASTQ = '@a\nACGG\n+\nII5!\n@b\nAT\n+\n??\n';

test('stats prints a table for people, and one for programs', () => {
  const { seqio } = sandbox({ 'r.fq': FASTQ.repeat(500), '=x.fa': '>p\nMKVL\n' });
  expect(seqio(['stats', 'r.fq']).stdout).toBe(
    'file  format  type  num_seqs  sum_len  min_len  avg_len  max_len\nr.fq  FASTQ   DNA      1,000    3,000        2      3.0        4\n',
  );
  expect(seqio(['stats', '-aT', 'r.fq', '=x.fa']).stdout.split('\n').slice(1, 3)).toEqual([
    'r.fq\tFASTQ\tDNA\t1000\t3000\t2\t3.0\t4\t2.0\t3.0\t4.0\t0\t4\t83.33\t66.67\t50.00\t375',
    "'=x.fa\tFASTA\tProtein\t1\t4\t4\t4.0\t4\t4.0\t4.0\t4.0\t0\t4\t0.00\t0.00\t0.00\t1",
  ]);
});

test('validate lists every finding with its line, and exits 1', () => {
  const { seqio } = sandbox({ 'bad.fa': '>a\nA!\n>b\nAC\n;note\n>c\nA1\n', 'good.fq': FASTQ });
  expect(seqio(['validate', 'good.fq'])).toMatchObject({ status: 0, stdout: 'good.fq: 2 fastq records, 0 errors, 0 warnings\n' });
  const { status, stdout } = seqio(['validate', 'bad.fa']);
  expect([status, stdout.match(/^bad.fa:\d+: \w+/gm)]).toEqual([1, ['bad.fa:2: error', 'bad.fa:5: warning', 'bad.fa:7: error']]);
  expect(seqio(['validate', 'missing']).status).toBe(2);
});

test('formats lists the formats, and the options of one', () => {
  const { seqio } = sandbox();
  expect(seqio(['formats']).stdout).toMatch(/^fastq +sequences +yes +yes/m);
  expect(seqio(['formats', 'fasta']).stdout).toMatch(/^lineWidth +60/m);
});

test("every command's help has examples", () => {
  const { seqio } = sandbox();
  const commands = [
    ...seqio(['--help'])
      .stdout.split('Convert and inspect:')[1]!
      .split('Examples:')[0]!
      .matchAll(/^ {2}(?!help)(\w+)/gm),
  ].map(([, name]) => name!);
  expect(commands).toContain('convert');
  for (const name of commands) expect(seqio([name, '--help']).stdout, name).toMatch(/Examples:\n.*seqio /);
});
