import { Feature, SeqRecord } from '@seq/core';
import { expect, test } from 'vitest';
import { truncate } from '../src/index.js';

test('later cuts of a record, which use an index, give what a first cut gives', () => {
  const locations =
    '1..12 3 4^5 12^1 join(1..2,9..10) complement(6..8) ?..7 X1.1:1..5 join(X1.1:1..5,11..12) 20..30 10..15 (2.4)..5';
  const features = locations.split(' ').map((location) => new Feature({ type: 'misc_feature', location }));
  const record = new SeqRecord({ id: 'c', residues: 'ACGTACGTACGT', circular: true, features });
  for (let start = 1; start <= 12; start++)
    for (let end = 1; end <= 12; end++)
      expect(truncate(record, start, end)).toEqual(truncate(record.with({ features: [...features] }), start, end));
});
