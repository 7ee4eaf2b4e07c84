import { parse, serialize } from '@seq/core';
import { diffFiles, diffRecords, editEffects, mapReport, textReport } from '@seq/diff';
import { fasta } from '@seq/seqio-fasta';
import { genbank } from '@seq/seqio-genbank';
import { bed, gff3, gtf } from '@seq/seqio-gff';
import { describe, expect, test } from 'vitest';
import { feature, mutate, random, record } from './support.js';

/** Codons of A, C and G alone hold no start and no stop. */
const codons = (count: number, seed: number) => random(3 * count, seed, 'ACG');
const [HEAD, BODY, TAIL] = [random(500, 1), codons(150, 2), random(500, 3)];
const CDS = `ATG${codons(8, 4)}${BODY}${codons(8, 5)}TAA`;

const version = (head: string, cds: string, tail: string) => {
  const location = `${head.length + 1}..${head.length + cds.length}`;
  return record(head + cds + tail, [feature('gene', location, 'locus_tag=a'), feature('CDS', location, 'locus_tag=a')]);
};
const older = version(HEAD, CDS, TAIL);
const againstFasta = { formats: { old: genbank, new: fasta } };

describe.each([1, -1])('an end within a replaced stretch, on strand %i', (strand) => {
  const turned = (one: typeof older) => (strand > 0 ? one : one.reverseComplement());
  const head = HEAD.slice(0, 400) + random(170, 6);
  const newStart = version(head, `ATG${codons(8, 7)}${CDS.slice(27)}`, TAIL);
  const newStop = version(HEAD, `${CDS.slice(0, -27)}${codons(8, 8)}TGA`, random(170, 9) + TAIL.slice(100));
  const changesTo = (newer: typeof older) =>
    [...diffRecords(turned(older), turned(newer)).features()].map(({ changes }) => changes);
  const effectOf = ({ residues }: typeof older) =>
    diffRecords(turned(older), turned(record(residues)), againstFasta).effects.at(-1)!;

  test('is no new bound if it is as far from the rest of the gene as it was', () => {
    for (const newer of [newStart, newStop]) expect(changesTo(newer)).toEqual([['sequence'], ['sequence']]);
  });

  test('is a new bound if it is not', () => {
    expect(changesTo(version(head, `ATG${codons(30, 7)}${CDS.slice(27)}`, TAIL))[1]).toContain('location');
  });

  test('is a lost start in a bare sequence only if no start lies there', () => {
    expect(effectOf(newStart).damage).toBeUndefined();
    expect(effectOf(newStart).protein).toMatchObject({ oldLength: 167, newLength: 167 });
    expect(effectOf(version(head, `CCC${codons(8, 7)}${CDS.slice(27)}`, TAIL)).damage).toEqual(['start-lost']);
  });
});

test.each([
  ['a', 'b'],
  ['b', 'a'],
])('a gene that was duplicated in tandem keeps its name, in the order %s, %s', (first, second) => {
  const unit = HEAD.slice(400) + CDS + TAIL.slice(0, 100);
  const cds = (offset: number, tag: string) =>
    feature('CDS', `${501 + offset}..${500 + offset + CDS.length}`, `locus_tag=${tag}`);
  const newer = record(HEAD.slice(0, 400) + unit + unit + TAIL.slice(100), [cds(0, first), cds(unit.length, second)]);
  const diff = diffRecords(older.with({ features: [cds(0, 'a')] }), newer);
  expect(diff.gained.map((index) => newer.features[index]!.get('locus_tag'))).toEqual(['b']);
  expect([...diff.features()].filter(({ status }) => status === 'changed')).toEqual([]);
  expect(textReport(diff)).toMatch(/704 bp copied to .*, in tandem/);
});

describe.each([bed, gtf])('against $name', (format) => {
  const copyOf = (one: typeof older) => parse(serialize(one, { format }), { format });
  const diffWith = (newer: typeof older) =>
    diffFiles([older], copyOf(newer), { formats: { old: genbank, new: format } }).records[0]!.diff;

  test('what the format adds is not gained, and the length that it lacks is no change', () => {
    const diff = diffWith(older);
    expect([[...diff.features()], diff.header]).toEqual([[], []]);
    expect(diff.notCompared).toEqual(expect.arrayContaining(['mRNA features', 'length']));
  });

  test('a new CDS is gained all the same', () => {
    const diff = diffWith(older.with({ features: [...older.features, feature('CDS', '11..100', 'locus_tag=b')] }));
    expect(diff.gained.map((index) => diff.new.features[index]!.type)).toContain('CDS');
  });
});

test('against a bare sequence, features of other types than those asked for are not drawn or counted', () => {
  const map = older.with({ features: [...older.features, feature('promoter', '101..300', 'label=Pxyz')] });
  const diffOf = (types?: string[]) => diffRecords(map, record(mutate(map.residues, 200)), { ...againstFasta, types });
  expect(mapReport(diffOf())).toContain('Pxyz');
  expect(mapReport(diffOf(['CDS']))).not.toContain('Pxyz');
  expect(textReport(diffOf(['CDS']))).toContain('the edits touch 0 of the old 1\n');
});

test('a cloned record is refused, with the way to rebuild it', () => {
  const clone = structuredClone(older);
  const error = expect.objectContaining({ code: 'invalid-argument', message: expect.stringContaining('recordFromJSON') });
  expect(() => diffRecords(older, clone)).toThrow(error);
  expect(() => diffFiles([clone], [older])).toThrow(error);
  expect(() => editEffects(clone, [])).toThrow(error);
  expect(diffRecords(structuredClone(record(CDS)), record(CDS)).identical).toBe(true);
});

test('an organism that only the source feature names is not added by a trip through GFF3', () => {
  const flat = record(HEAD, [feature('source', '1..500', 'organism=Escherichia coli')]);
  const { records } = diffFiles([flat], parse(serialize(flat, { format: gff3 }), { format: gff3 }), {
    formats: { old: genbank, new: gff3 },
  });
  expect(records[0]!.diff.header).toEqual([]);
});
