import { Trace } from '@seq/core';
import { expect, test } from 'vitest';
import { parse, SeqRecord, serialize } from '../src/index.js';

const FORMATS = ['abi', 'scf', 'ztr', 'phd', 'exp', 'pln', 'jsonl'];

function convert(record: SeqRecord, format: string, warnings: string[] = []) {
  const bytes = serialize([record], {
    format,
    formatOptions: format === 'phd' ? { fillQuality: 9 } : {},
    onWarning: ({ reason }) => warnings.push(reason),
  });
  return parse(bytes, { format })[0]!;
}

const clipped = (start: number, end: number) =>
  new SeqRecord({
    id: 'r',
    residues: 'ACGTAC',
    trace: new Trace({ A: [], C: [], G: [], T: [], callCount: 6, clip: { start, end } }),
  });

/** The calls that a PLN file does not mark as clipped. */
const goodCalls = (record: SeqRecord) =>
  new TextDecoder().decode(serialize([record], { format: 'pln' })).replace(/^;.*|\n/gm, '');

test.each(FORMATS.flatMap((from) => FORMATS.map((to) => [from, to] as const)))(
  'clip points survive from %s to %s',
  (from, to) => {
    for (const [start, end] of [
      [2, 4],
      [1, 5],
      [3, 6],
      [1, 1],
      [6, 6],
      [1, 6],
      [3, 2],
    ] as const) {
      const warnings: string[] = [];
      expect(goodCalls(convert(convert(clipped(start, end), from), to, warnings))).toBe('ACGTAC'.slice(start - 1, end));
      expect(warnings.filter((reason) => reason.includes('features'))).toEqual([]);
    }
  },
);

test.each(['abi', 'scf', 'ztr'])('%s still says that it leaves other features out', (format) => {
  const warnings: string[] = [];
  const [read] = parse('ID   r\nSL   2\nQR   5\nSQ\n     ACGTAC\n//\n', { format: 'exp' });
  expect(convert(read!, format, warnings).trace?.clip).toEqual({ start: 1, end: 4 });
  expect(warnings).toContainEqual(expect.stringContaining('cannot hold features'));
});
