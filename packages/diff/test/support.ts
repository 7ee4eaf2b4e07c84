import { Feature, type Qualifier, type RecordFields, SeqRecord } from '@seq/core';
import { diffRecords, type DiffOptions } from '@seq/diff';

/** The same pseudo-random residues for the same seed. */
export function random(length: number, seed = 1, letters = 'ACGT') {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return Array.from({ length }, () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return letters[(state >>> 8) % letters.length];
  }).join('');
}

export const flip = (residues: string) => [...residues].reduce((other, base) => 'TGCA'['ACGT'.indexOf(base)] + other, '');
export const turn = (residues: string, by: number) => residues.slice(by) + residues.slice(0, by);
/** `count` residues from the 1-based `position` give way to `text`. */
export const splice = (residues: string, position: number, count: number, text = '') =>
  residues.slice(0, position - 1) + text + residues.slice(position - 1 + count);
export const mutate = (residues: string, position: number) => splice(residues, position, 1, flip(residues[position - 1]!));

/** Qualifiers are written `name=value`, or `name` for a flag. */
export function feature(type: string, location: string, ...qualifiers: string[]) {
  const parsed = qualifiers.map((text): Qualifier => {
    const at = text.indexOf('=');
    return at < 0 ? [text, null] : [text.slice(0, at), text.slice(at + 1)];
  });
  return new Feature({ type, location, qualifiers: parsed });
}

export const record = (residues: string, features: Feature[] = [], fields: Partial<RecordFields> = {}) =>
  new SeqRecord({ id: 'demo', residues, features, ...fields });

export const DNA = random(3000);

/** Two annotations of one sequence. */
export const reannotated = (olds: Feature[], news: Feature[], options?: DiffOptions) =>
  diffRecords(record(DNA, olds), record(DNA, news), options);

export const statuses = (diff: ReturnType<typeof diffRecords>) =>
  Array.from(diff.features({ includeAll: true }), ({ status }) => status);
