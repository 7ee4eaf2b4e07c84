import { Feature, type RecordFields, SeqRecord, Trace } from '@seq/core';
import type { Verification } from '@seq/sanger';

/** The same pseudo-random bases for the same seed. */
export function random(length: number, seed = 1) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return Array.from({ length }, () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return 'ACGT'[(state >>> 8) % 4];
  }).join('');
}

export const flip = (bases: string) => [...bases].reduce((other, base) => 'TGCA'['ACGT'.indexOf(base)] + other, '');
export const another = (base: string) => 'CGTA'['ACGT'.indexOf(base)]!;
/** `count` bases from the 1-based `position` give way to `text`. */
export const splice = (bases: string, position: number, count: number, text = '') =>
  bases.slice(0, position - 1) + text + bases.slice(position - 1 + count);
export const substitute = (bases: string, position: number) => splice(bases, position, 1, another(bases[position - 1]!));

/** A gene of 100 codons lies at 501..800. Its tenth codon, CAT, starts at 528. */
const GENE = `ATG${'GCTAAAGAT'.repeat(2)}CTGTTCCAT${random(600, 9).replace(/T/g, '').slice(0, 267)}TAA`;
export const BASES = splice(random(2000), 501, 300, GENE);

export const feature = (type: string, location: string, label: string) =>
  new Feature({ type, location, qualifiers: [['label', label]] });
export const PLASMID = new SeqRecord({
  id: 'pTest',
  residues: BASES,
  circular: true,
  features: [
    feature('promoter', '421..480', 'Ptac'),
    feature('CDS', '501..800', 'abc'),
    feature('rep_origin', '1201..1500', 'ori'),
  ],
});

/** A read without a trace. `scores` gives the exceptions to 50, by 1-based call. */
export const read = (
  residues: string,
  scores: (call: number) => number | undefined = () => undefined,
  more: Partial<RecordFields> = {},
) => new SeqRecord({ residues, quality: Array.from(residues, (_, index) => scores(index + 1) ?? 50), ...more });

export const SPACING = 12;

/** The trace of some templates, each with its share, called as a base caller would: the tallest peak, and poor if it has a rival. */
export function traced(...templates: [bases: string, share: number][]) {
  const length = Math.min(...templates.map(([bases]) => bases.length));
  const channels = Object.fromEntries([...'ACGT'].map((base) => [base, new Int32Array((length + 1) * SPACING)]));
  const [calls, quality, peaks] = [[] as string[], [] as number[], [] as number[]];
  for (let call = 0; call < length; call++) {
    const shares = new Map<string, number>();
    for (const [bases, share] of templates) shares.set(bases[call]!, (shares.get(bases[call]!) ?? 0) + share);
    const peak = (call + 1) * SPACING;
    for (const [base, share] of shares) {
      for (let step = -8; step <= 8; step++)
        channels[base]![peak + step]! += Math.round(1000 * share * Math.exp(-(step ** 2) / 14));
    }
    const [base, share] = [...shares].sort((a, b) => b[1] - a[1])[0]!;
    calls.push(base);
    quality.push(share > 0.95 ? 55 : share > 0.8 ? 35 : 10);
    peaks.push(peak);
  }
  const { A, C, G, T } = channels;
  return new SeqRecord({ residues: calls.join(''), quality, trace: new Trace({ A: A!, C: C!, G: G!, T: T!, peaks }) });
}

/** The variants in short: `5 A>C`, with `?` if doubtful and `~` if mixed. */
export const brief = ({ variants }: Verification) =>
  variants.map(
    ({ position, ref, alt, confident, mixed }) => `${position} ${ref}>${alt}${mixed ? '~' : ''}${confident ? '' : '?'}`,
  );

/** Some bases with variants made in them. */
export const applied = (bases: string, variants: Verification['variants']) =>
  variants.toReversed().reduce((text, { position, ref, alt }) => splice(text, position, ref.length, alt), bases);
