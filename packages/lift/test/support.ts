import { Feature, formatLocation, geneticCode, type Qualifier, type RecordFields, SeqRecord, Sequence } from '@seq/core';
import { liftAnnotation, type LiftOptions } from '@seq/lift';

function generator(seed: number) {
  let state = Math.imul(seed + 7, 0x85ebca6b) | 1;
  return (below: number) => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x9e3779b9;
    return (state >>> 12) % below;
  };
}

export function random(length: number, seed: number) {
  const next = generator(seed);
  return Array.from({ length }, () => 'ACGT'[next(4)]).join('');
}

const CODONS = [...'TCAG'].flatMap((a) => [...'TCAG'].flatMap((b) => [...'TCAG'].map((c) => a + b + c)));
const aminoAcid = (codon: string) => geneticCode(1).aminoAcids[CODONS.indexOf(codon)];
/** No stop, and nothing that could serve as a start. */
const INNER = CODONS.filter((codon) => aminoAcid(codon) !== '*' && !/^(.TG|AT.)$/.test(codon));

/** ATG, and then codons up to a stop: `count` in all. */
export function orf(count: number, seed: number) {
  const next = generator(seed);
  return `ATG${Array.from({ length: count - 2 }, () => INNER[next(INNER.length)]).join('')}TAA`;
}

/** The same protein but for every fifth amino acid, in codons that are as different as can be. */
export function recoded(bases: string) {
  const next = generator(5);
  const distance = (x: string, y: string) => [...x].filter((base, at) => base !== y[at]).length;
  return bases.replace(/(?<=^(...)+)...(?=...)/g, (codon, _, at) => {
    if (at % 15 === 12) return INNER[next(INNER.length)]!;
    return INNER.filter((other) => aminoAcid(other) === aminoAcid(codon)).sort(
      (x, y) => distance(y, codon) - distance(x, codon),
    )[0]!;
  });
}

export const flip = (residues: string) => new Sequence({ residues, alphabet: 'dna' }).reverseComplement().residues;
export const turn = (residues: string, by: number) => residues.slice(by) + residues.slice(0, by);
/** `count` residues from `position` on give way to `text`. */
export const splice = (residues: string, position: number, count: number, text = '') =>
  residues.slice(0, position - 1) + text + residues.slice(position - 1 + count);
export const translate = (residues: string) =>
  new Sequence({ residues, alphabet: 'dna' }).translate().residues.replace(/\*$/, '');

/** Qualifiers are written `name=value`, or `name` for a flag. */
export function feature(type: string, location: string, ...qualifiers: string[]) {
  const parsed = qualifiers.map((text): Qualifier =>
    text.includes('=') ? [text.split('=')[0]!, text.slice(text.indexOf('=') + 1)] : [text, null],
  );
  return new Feature({ type, location, qualifiers: parsed });
}

export const record = (residues: string, features: Feature[] = [], fields: Partial<RecordFields> = {}) =>
  new SeqRecord({ id: 'old', residues, features, ...fields });

/** Lifts one record, and gives each feature as `status location`, with its reason and its new self. */
export async function lift(old: SeqRecord, targets: string | (string | SeqRecord)[], options?: LiftOptions) {
  const sequences = [targets]
    .flat()
    .map((one, index) => (typeof one === 'string' ? { id: `new${index + 1}`, residues: one } : one));
  const result = await liftAnnotation([old], sequences, options);
  return {
    result,
    lines: result.features.map(({ status, new: now }) => (now ? `${status} ${formatLocation(now.feature.location)}` : status)),
    reasons: result.features.map(({ reason }) => reason),
    features: result.features.map((one) => one.new?.feature as Feature),
  };
}
