import { expect, test } from 'vitest';
import { faultOf, load, of, save, shown } from './support.js';

const A3M = '>a\nACdeF-H\n>b\nmACF-Hk\n>c\nA-wFGH\n';

test('A2M without dots is aligned on its match columns', () => {
  expect(load(A3M)).toMatchObject({ rows: ['a .ACdeF-H.', 'b mAC..F-Hk', 'c .A-w.FGH.'], warnings: [] });
});

test('other ragged rows are padded at the end', () => {
  expect(load('>a\nACdeF\n>b\nACFG\n')).toMatchObject({ rows: ['a ACdeF', 'b ACFG-'], codes: ['length-mismatch'] });
  expect(load('>a\nacgt\n>b\nacg\n')).toMatchObject({ rows: ['a acgt', 'b acg-'], codes: ['length-mismatch'] });
});

test('rows of A3M that are equally long by chance are aligned too, unless they have no capitals', () => {
  expect(load('>a\nAcDE\n>b\nADcE\n', { source: 'x.a3m' }).rows).toEqual(['a AcD.E', 'b A.DcE']);
  expect(load('>a\nac-t\n>b\na-ct\n', { source: 'x.a2m' }).rows).toEqual(['a ac-t', 'b a-ct']);
});

test('A3M comes back as it was, and as A2M it gains the dots', () => {
  const { first } = load(A3M, { format: 'a3m' });
  expect(save(first, 'a3m')).toEqual({ text: A3M, warnings: [] });
  expect(save(first, 'a2m')).toEqual({ text: '>a\n.ACdeF-H.\n>b\nmAC..F-Hk\n>c\n.A-w.FGH.\n', warnings: [] });
});

test('where case says nothing of insertions, every column is a match', () => {
  expect(save(of(['a', 'ac-t'], ['b', 'a.gt']), 'a2m')).toEqual({ text: '>a\nAC-T\n>b\nA-GT\n', warnings: [] });
  expect(save(of(['a', '-cgt'], ['b', '-cga']), 'a2m').text).toBe('>a\n-CGT\n>b\n-CGA\n');
  expect(save(of(['a', 'ACgt'], ['b', 'ACGT']), 'a3m')).toMatchObject({
    text: '>a\nACGT\n>b\nACGT\n',
    warnings: [{ code: 'data-loss' }],
  });
});

test('match columns may come from an RF line or from the first row', () => {
  const pair = of(['a', 'AC-T'], ['b', '-CGT']);
  expect(save(pair.with({ columnAnnotations: [['RF', '.xxx']] }), 'a2m').text).toBe('>a\naC-T\n>b\n.CGT\n');
  expect(save(pair, 'a3m', { matchColumns: 'first' }).text).toBe('>a\nACT\n>b\n-CgT\n');
});

test("HH-suite's rows of structure annotate the match columns", () => {
  const text = '#3\t1\n>ss_pred predicted\nCHH\n>ss_conf\n978\n>q\nMKV\n>ss_1\nMgKV\n';
  const { first, rows, warnings } = load(text);
  expect([rows, warnings]).toEqual([['q M.KV', 'ss_1 MgKV'], []]);
  expect(first.columnAnnotations).toEqual([
    ['ss_pred', 'C.HH'],
    ['ss_conf', '9.78'],
  ]);
  expect(save(first, 'a3m')).toEqual({ text, warnings: [] });
  expect(save(first, 'a2m').text).toBe('>q\nM.KV\n>ss_1\nMgKV\n');
  expect(load(text, { format: 'fasta' }).rows).toEqual(rows);
});

test('after a NUL byte come more hits for the same query, or the alignment of another', () => {
  const entries = (...texts: string[]) => load(`${texts.join('\0')}\0`, { format: 'a3m' }).all.map(shown);
  expect(entries('>q\nMKV\n', '>a\nMgKV\n', '>b\nMRV\n')).toEqual([['q M.KV', 'a MgKV', 'b M.RV']]);
  expect(entries('>q\nMKV\n>a\n-KV\n', '>q\nMKV\n>b\nMR-\n')).toEqual([['q MKV', 'a -KV', 'q MKV', 'b MR-']]);
  expect(entries('>q\nMKV\n>a\n-KV\n', '>r\nWWE\n>b\nWW-\n', '>s\nLL\n')).toEqual([
    ['q MKV', 'a -KV'],
    ['r WWE', 'b WW-'],
    ['s LL'],
  ]);
  expect(faultOf('>q\nMK\0V\n', { format: 'a3m' })).toEqual({ code: 'invalid-residue', line: 2, record: 'q' });
});
