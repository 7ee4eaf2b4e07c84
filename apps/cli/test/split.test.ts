import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sandbox } from './run.js';

const reads = (count: number) => Array.from({ length: count }, (_, index) => `@r${index}\nACGTACGT\n+\n@IIIIIII\n`).join('');

function split(content: string, ...flags: string[]) {
  const box = sandbox({ in: content });
  const result = box.seqio(['split', 'in', '--out-dir', 'out', ...flags]);
  const names = readdirSync(join(box.folder, 'out'));
  return { ...result, names, parts: names.map((name) => box.text(join('out', name))) };
}

test.each([
  [30_001, ['--parts', '3'], [10_001, 10_000, 10_000]],
  [2, ['--parts', '3'], [1, 1, 0]],
  [5, ['--records', '2'], [2, 2, 1]],
  [4, ['--records', '2'], [2, 2]],
])('cuts %i reads by %j into parts that join to the input', (count, flags, sizes) => {
  const { parts, names } = split(reads(count), ...flags);
  expect([names[0], parts.map((part) => part.split('+').length - 1), parts.join('') === reads(count)]).toEqual([
    'part-00001.fastq',
    sizes,
    true,
  ]);
});

test('converts records that are not packed', () => {
  expect(split('ACGT\nGG\nTT\n', '--parts', '2', '--to', 'fasta').parts).toEqual(['>\nACGT\n>\nGG\n', '>\nTT\n']);
});

test('leaves no part after a fault', () => {
  expect(split(`${reads(5)}@cut\nAC`, '--records', '2')).toMatchObject({ status: 2, names: [] });
});

test('explains why --parts cannot take a pipe', () => {
  expect(sandbox().seqio(['split', '--parts', '2', '--out-dir', 'out'], reads(2)).stderr).toContain('use --records');
});

test('warns once of what all the parts lose', () => {
  const { stderr } = split(reads(4), '--parts', '2', '--to', 'fasta');
  expect(stderr).toBe('seqio: warning: out: fasta cannot hold quality scores, so they are left out [data-loss]\n');
});

test.each([
  ['--records', '2', [2, 1]],
  ['--parts', '3', [1, 1, 1]],
])('a long record that comes in pieces counts as one for %s', (flag, number, counts) => {
  const long = `${'ACGT'.repeat(15)}\n`.repeat(80_000);
  const whole = `>a\n${long}>b\nACGT\n>c\n${long}`;
  const { seqio, text } = sandbox({ 'in.fa': whole });
  expect(seqio(['split', 'in.fa', flag, number, '--out-dir', 'parts']).status).toBe(0);
  const parts = counts.map((_, index) => text(`parts/part-0000${index + 1}.fasta`));
  expect(parts.map((part) => part.match(/>/g)!.length)).toEqual(counts);
  expect(parts.join('') === whole).toBe(true);
});
