import { expect, test } from 'vitest';
import { load } from './support.js';

const A2M = '>a\nACdeF-H\n>b\nmACF-Hk\n>c\nA-wFGH\n';

test('A2M without dots is aligned on its match columns', () => {
  expect(load(A2M)).toMatchObject({ rows: ['a .ACdeF-H.', 'b mAC..F-Hk', 'c .A-w.FGH.'], warnings: [] });
});

test('other ragged rows are padded at the end', () => {
  expect(load('>a\nACdeF\n>b\nACFG\n')).toMatchObject({ rows: ['a ACdeF', 'b ACFG-'], codes: ['length-mismatch'] });
  expect(load('>a\nacgt\n>b\nacg\n')).toMatchObject({ rows: ['a acgt', 'b acg-'], codes: ['length-mismatch'] });
});
