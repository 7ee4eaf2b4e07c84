import { type SeqRecord, translateFeature } from '@seq/core';
import {
  checkTranslations,
  concat,
  deleteRange,
  insertAt,
  mutate,
  replaceRange,
  reverseComplement,
  rotate,
  truncate,
} from '@seq/utils';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { feature, record } from './support.js';

const LENGTH = 120;
const RUNS = { numRuns: 400 };
const position = fc.integer({ min: 1, max: LENGTH });
const bases = (minLength: number, maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...'ACGTacgN'), minLength, maxLength, size: 'max' });

/** Ranges that never abut, in order around the circle from any of them. */
const ranges = fc
  .tuple(fc.uniqueArray(fc.integer({ min: 1, max: LENGTH / 2 }), { minLength: 2, maxLength: 7 }), fc.nat(), fc.nat(1))
  .map(([numbers, turn, odd]) => {
    const ends = numbers.map((half) => 2 * half - odd).sort((a, b) => a - b);
    const all = ends.flatMap((end, index) => (index % 2 ? `${ends[index - 1]}..${end}` : []));
    return [...all.slice(turn % all.length), ...all.slice(0, turn % all.length)];
  });

const location = fc.oneof(
  fc
    .tuple(ranges, fc.constantFrom('join', 'order'), fc.constantFrom('plus', 'minus', 'mixed'), fc.boolean())
    .map(([parts, operator, strand, isPartial]) => {
      const spelled = parts
        .map((part, index) => (isPartial && index === 0 ? `<${part}` : part))
        .map((part, index) => (strand === 'mixed' && index % 2 ? `complement(${part})` : part));
      const whole = parts.length > 1 ? `${operator}(${spelled.join()})` : spelled[0];
      return strand === 'minus' ? `complement(${whole})` : whole;
    }),
  fc.constantFrom(
    `1..${LENGTH}`,
    `join(100..${LENGTH},1..9)`,
    `complement(join(100..${LENGTH},1..9))`,
    `${LENGTH}^1`,
    '7^8',
    '50',
  ),
);

const plasmid = fc
  .tuple(bases(LENGTH, LENGTH), fc.array(location, { minLength: 1, maxLength: 6 }), position)
  .map(([residues, places, cited]) =>
    record(
      residues,
      places.map((place, index) => feature('gene', place, { label: `${index}`, anticodon: '(pos:complement(60..62),aa:Phe)' })),
      {
        circular: true,
        quality: Array.from(residues, (_, index) => index + 1),
        annotations: { references: [{ ranges: [[1, LENGTH]] }, { ranges: [[cited, LENGTH]] }] },
      },
    ),
  );

const edit = fc.tuple(fc.nat(6), position, position, bases(0, 9)).map(
  ([kind, a, b, text]) =>
    (old: SeqRecord) =>
      [
        () => truncate(old, a, b),
        () => deleteRange(old, a, b),
        () => insertAt(old, a, text),
        () => replaceRange(old, a, b, { residues: text }),
        () => reverseComplement(rotate(old, a)),
        () => concat([{ residues: text, quality: new Uint8Array(text.length) }, old]),
        () => mutate(old, [{ position: a }, { position: b, length: 0, residues: text }]),
      ][kind](),
);

/** Each base's score is its first position, so the scores say which bases a feature covers, and in what order. */
const scoresOf = ({ quality }: SeqRecord, { parts }) =>
  parts.flatMap(({ start, end, strand }) =>
    strand > 0 ? [...quality.subarray(start - 1, end)] : [...quality.subarray(start - 1, end)].reverse(),
  );

it('flipping twice changes nothing', () => {
  fc.assert(
    fc.property(plasmid, (old) => void expect(reverseComplement(reverseComplement(old))).toEqual(old)),
    RUNS,
  );
});

it.each([
  'join(complement(20..30),complement(<1..9))',
  'complement(join(<1..9,20..30))',
  'order(complement(20..30),complement(1..9))',
  'join(complement(X1.1:20..30),complement(1..9))',
  'join(complement(20..30),1..9)',
])('flipping twice keeps the spelling %s, and leaves no hint behind', (location) => {
  for (const type of ['gene', 'gap']) {
    for (const layout of [undefined, { other: 1 }]) {
      const old = record(40, [feature(type, location).with({ layout })]);
      expect(reverseComplement(reverseComplement(old))).toEqual(old);
    }
  }
});

it('rotating back changes nothing', () => {
  fc.assert(
    fc.property(
      plasmid,
      position,
      (old, origin) => void expect(rotate(rotate(old, origin), ((LENGTH + 1 - origin) % LENGTH) + 1)).toEqual(old),
    ),
    RUNS,
  );
});

it('a feature keeps just its surviving residues, in order, and extracts the same if the edit was elsewhere', () => {
  const property = fc.property(plasmid, edit, (old, apply) => {
    const edited = apply(old);
    for (const before of old.features.filter(({ location }) => location.kind !== 'between')) {
      const after = edited.features.find((one) => one.get('label') === before.get('label'));
      const surviving = scoresOf(old, before).filter((score) => edited.quality.includes(score));
      expect(after && scoresOf(edited, after).filter(Boolean)).toEqual(surviving.length > 0 ? surviving : undefined);
      if (after && scoresOf(edited, after).join() === scoresOf(old, before).join())
        expect(edited.extract(after).residues).toBe(old.extract(before).residues);
    }
  });
  fc.assert(property, { numRuns: 1500 });
});

const coding = fc.tuple(plasmid, fc.constantFrom('1', '2', '3')).map(([old, start]) => {
  // Without T there is no stop on the plus strand, and few on the other.
  const plain = old.with({ residues: old.residues.replaceAll('T', 'G') });
  const genes = old.features.map((gene) => gene.with({ type: 'CDS' }).withQualifier('codon_start', start));
  return plain.with({ features: genes.map((cds) => cds.withQualifier('translation', translateFeature(plain, cds).residues)) });
});

it('no edit leaves a stale /translation', () => {
  fc.assert(
    fc.property(coding, edit, (old, apply) => void expect(checkTranslations(apply(old))).toEqual([])),
    RUNS,
  );
});

it('a clipped CDS stays in frame', () => {
  const property = fc.property(coding, position, (old, cut) => {
    const part = truncate(old, cut, LENGTH);
    for (const after of part.features) {
      const before = old.features.find((one) => one.get('label') === after.get('label'));
      const lost = scoresOf(old, before).indexOf(scoresOf(part, after)[0]);
      if (lost >= 0) expect((lost + Number(after.get('codon_start')) + 3 - Number(before.get('codon_start'))) % 3).toBe(0);
    }
  });
  fc.assert(property, RUNS);
});

it('mutations give what splicing a string in turn gives', () => {
  const property = fc.property(
    bases(0, 60),
    fc.array(fc.tuple(fc.nat(), fc.nat(4), bases(0, 4)), { maxLength: 40, size: 'max' }),
    (start, steps) => {
      let text = start;
      const mutations = steps.map(([place, size, residues]) => {
        const at = place % (text.length + 1);
        const expected = text.slice(at, at + size);
        text = text.slice(0, at) + residues + text.slice(at + size);
        return { position: at + 1, expected, residues };
      });
      expect(mutate({ residues: start }, mutations).residues).toBe(text);
    },
  );
  fc.assert(property, RUNS);
});
