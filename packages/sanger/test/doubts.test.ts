import { formatLocation } from '@seq/core';
import { correctedReferences, textReport, verifyReads } from '@seq/sanger';
import { expect, test } from 'vitest';
import { BASES, brief, feature, flip, PLASMID, read, splice, substitute } from './support.js';

test('a base that an ambiguity code of the reference allows is no confident difference', () => {
  const reads = [read(BASES.slice(300, 900)), read(flip(BASES.slice(300, 900)))];
  const against = (code: string) => verifyReads({ residues: splice(BASES, 529, code.length, code) }, reads);
  expect(brief(against('r'))).toEqual(['529 R>A?']);
  expect(brief(against('Y'))).toEqual(['529 Y>A']);
  const barcode = against('N'.repeat(20));
  expect(barcode).toMatchObject({ passed: true, verdict: 'partly-confirmed', bases: { confirmed: 580 } });
  expect(barcode.variants.map(({ alt }) => alt).join('')).toBe(BASES.slice(528, 548));
});

test('a miscounted base late in an untrimmed FASTA read is doubtful, but not early in it or in a trimmed one', () => {
  const ragged = (bases: string) => [1030, 1050, 1070, 1085].reduce(substitute, bases.slice(0, 1100));
  const confident = (residues: string) => verifyReads(PLASMID, [{ residues }]).variants.filter((one) => one.confident);
  expect(confident(ragged(splice(BASES, 850, 1)))).toEqual([]);
  expect(confident(ragged(splice(BASES, 350, 1)))).toMatchObject([{ alt: '' }]);
  expect(confident(splice(BASES, 850, 1).slice(0, 1100))).toMatchObject([{ alt: '' }]);
});

test('an unreadable file keeps a whole match from passing', () => {
  const result = verifyReads({ residues: BASES }, [read(BASES), { residues: '' }], {
    unreadable: [undefined, 'it is cut short'],
  });
  expect(result.passed).toBe(false);
  expect(textReport(result)).toMatch(/^Not confirmed: 1 file could not be read.*cannot be read: it is cut short/s);
});

// The gene at 501..800 now crosses the origin.
const TURNED = BASES.slice(650) + BASES.slice(0, 650);
const INSERT = TURNED.endsWith('T') ? 'TTGCA' : 'TTGCT';
const across = (bases: string) => TURNED.slice(-300) + bases + TURNED.slice(0, 300);

test('an insertion at the origin is within a gene that crosses it, and not in one that starts there', () => {
  const features = [
    feature('CDS', 'join(1851..2000,1..150)', 'abc'),
    feature('promoter', '1..40', 'p'),
    feature('rep_origin', '500..600', 'ori'),
  ];
  const clone = splice(across(INSERT), 100, 2);
  const result = verifyReads(PLASMID.with({ residues: TURNED, features }), [read(flip(clone))]);
  expect(result.features.map(({ status }) => status)).toEqual(['differs', 'confirmed', 'not-covered']);
  expect(result.variants[0]).toMatchObject({
    position: 1,
    effects: [{ feature: 0, description: expect.stringContaining('frameshift') }],
  });
  const [corrected] = correctedReferences(result);
  expect(corrected!.residues).toBe(INSERT + splice(TURNED, 1800, 2));
  expect(corrected!.features.map(({ location }) => formatLocation(location))).toEqual([
    'join(1854..2003,1..155)',
    '6..45',
    '505..605',
  ]);
});

test('bases between the two ends of a plasmid that is not marked as a circle are not passed over', () => {
  const verdictOf = (bases: string) => verifyReads({ residues: TURNED }, [read(TURNED), read(bases)]).verdict;
  expect([across(''), across(INSERT), flip(across(INSERT))].map(verdictOf)).toEqual([
    'confirmed',
    'partly-confirmed',
    'partly-confirmed',
  ]);
});

test('a deletion across the origin shifts the frame of a gene there', () => {
  const plasmid = PLASMID.with({ residues: TURNED, features: [feature('CDS', 'join(1851..2000,1..150)', 'abc')] });
  const { variants } = verifyReads(plasmid, [read(splice(across(''), 297, 8))]);
  expect(variants.map(({ effects }) => effects[0]!.description.split(' ')[0])).toEqual(['frameshift', 'frameshift']);
});
