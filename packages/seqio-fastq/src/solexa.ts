import type { SeqRecord } from '@seq/core';

const LOWEST_SCORE = -5;

const toPhred = (solexa: number): number => Math.round(10 * Math.log10(10 ** (solexa / 10) + 1));
// Adding 0 turns -0 into 0.
const toSolexa = (phred: number): number => Math.max(LOWEST_SCORE, Math.round(10 * Math.log10(10 ** (phred / 10) - 1))) + 0;

/** Turns a record's Solexa scores into Phred's. Some low scores round to the same value, so those are noted as `[index, score]`. */
export function fromSolexaScores(record: SeqRecord): SeqRecord {
  const scores = Int8Array.from(record.quality!);
  const quality = Uint8Array.from(scores, toPhred);
  const solexa = [...scores.entries()].filter(([index, score]) => toSolexa(quality[index]!) !== score);
  return record.with({ quality, layout: solexa.length > 0 ? { ...record.layout, solexa } : record.layout });
}

/** A record's scores on Solexa's scale: the noted ones where they still fit. */
export function toSolexaScores(quality: Uint8Array, { layout }: SeqRecord): Int16Array {
  const scores = Int16Array.from(quality, toSolexa);
  for (const note of Array.isArray(layout?.solexa) ? layout.solexa : []) {
    const [index, score] = (Array.isArray(note) ? note : []) as number[];
    if (Number.isInteger(score) && score! >= LOWEST_SCORE && toPhred(score!) === quality[index!]) scores[index!] = score!;
  }
  return scores;
}
