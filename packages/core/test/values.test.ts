import { defineFormat, Feature, parse, SeqError, SeqRecord, Sequence } from '@seq/core';
import { describe, expect, it, vi } from 'vitest';

const gene = () => new Feature({ type: 'gene', location: '1..3', qualifiers: [['gene', 'a']] });

describe('a copy', () => {
  it('has lists of its own', () => {
    const record = new SeqRecord({ residues: 'ACGT', features: [gene()], annotations: { keywords: ['k'] } });
    const copy = record.with({ id: 'copy' });
    (copy.features as Feature[]).pop();
    (copy.annotations.keywords as string[]).pop();
    (record.features[0]!.with({ type: 'CDS' }).qualifiers as unknown[]).pop();
    expect(record.features).toEqual([gene()]);
    expect(record.annotations).toEqual({ keywords: ['k'] });
  });
});

describe('a subclass of SeqError', () => {
  class BedError extends SeqError {
    override name = 'BedError';
    column = 3;
  }

  it('has only its own instances', () => {
    expect(new SeqError('syntax', 'x') instanceof BedError).toBe(false);
    expect(new BedError('syntax', 'x') instanceof BedError).toBe(true);
    expect(new BedError('syntax', 'x') instanceof SeqError).toBe(true);
  });

  it('survives being given its place', () => {
    const push = () => {
      throw new BedError('syntax', 'bad');
    };
    const format = defineFormat({ name: 'bed', createParser: () => ({ push, end() {} }) });
    const run = () => parse('x', { format, source: 'a.bed' });
    expect(run).toThrow(BedError);
    expect(run).toThrow(expect.objectContaining({ name: 'BedError', column: 3, message: 'a.bed: bad' }));
  });
});

describe('a second copy of the package', async () => {
  vi.resetModules();
  const other = await import('@seq/core');

  it('never repeats a unique id', () => {
    expect(other.Sequence).not.toBe(Sequence);
    expect(new other.Sequence({ residues: 'A' }).uniqueId).not.toBe(new Sequence({ residues: 'A' }).uniqueId);
  });

  it('makes instances of our classes, but not of their subclasses', () => {
    class Theirs extends other.SeqRecord {}
    class Ours extends SeqRecord {}
    const record = new Theirs({ residues: 'A' });
    expect([Sequence, SeqRecord, Ours, Feature].map((Class) => record instanceof Class)).toEqual([true, true, false, false]);
    expect(new other.Sequence({ residues: 'A' }) instanceof SeqRecord).toBe(false);
    expect(new other.Feature({ type: 'gene', location: '1' }) instanceof Feature).toBe(true);
    expect(structuredClone(record) instanceof SeqRecord).toBe(false);
  });
});
