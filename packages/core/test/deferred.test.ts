import { Feature, SeqRecord } from '@seq/core';
import { deferredOf, deferRecord } from '@seq/core/toolkit';
import { expect, test, vi } from 'vitest';

const features = [new Feature({ type: 'CDS', location: '1..3' })];
const bare = new SeqRecord({ id: 'r', residues: 'ATGTAA' });

function deferred() {
  const build = vi.fn(() => [...features]);
  return { build, record: deferRecord({ bare, features: { build, codingFeatures: () => undefined } }) };
}

test('features are built once, when they are first used', () => {
  const { build, record } = deferred();
  expect([record.id, record.subseq(1, 3), deferredOf(record)?.bare]).toEqual(['r', 'ATG', bare]);
  expect(build).not.toHaveBeenCalled();
  expect(Object.freeze(record).features).toBe(record.features);
  expect(build).toHaveBeenCalledOnce();
  expect(deferredOf(record)).toBeUndefined();
});

test('a deferred record is copied, edited and stored as any other', () => {
  const whole = bare.with({ features });
  expect(deferred().record).toEqual(whole);
  expect(deferred().record.with({ id: 's' })).toEqual(whole.with({ id: 's' }));
  expect(deferred().record.reverseComplement()).toEqual(whole.reverseComplement());
  expect(new Proxy(deferred().record, {}).features).toEqual(features);
  expect(Object.create(deferred().record).features).toEqual(features);
  expect(JSON.stringify(deferred().record)).toBe(JSON.stringify(whole));
});

test('features that are assigned take the place of those that were put off', () => {
  const { build, record } = deferred();
  Object.assign(record, { features: [] });
  expect([record.features, deferredOf(record)]).toEqual([[], undefined]);
  expect(build).not.toHaveBeenCalled();
});
