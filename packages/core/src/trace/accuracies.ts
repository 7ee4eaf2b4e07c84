import type { WriteContext } from '../format/writer.js';
import type { SeqRecord } from '../model/record.js';
import { BASES, type PerBase, perBase } from '../model/trace-fields.js';

/** The place of a call in A, C, G, T, in either case, or -1 for any other call. */
export function baseIndex(code: number): number {
  const letter = code | 32;
  return letter === 97 ? 0 : letter === 99 ? 1 : letter === 103 ? 2 : letter === 116 ? 3 : -1;
}

/** For each call, the accuracy of the base that was called. An uncertain call takes the highest of its four. */
export function calledQuality(residues: string, { A, C, G, T }: PerBase<Uint8Array>): Uint8Array {
  const lists = [A, C, G, T];
  return new Uint8Array(residues.length).map((_, at) => {
    const index = baseIndex(residues.charCodeAt(at));
    return index >= 0 ? lists[index]![at]! : Math.max(A[at]!, C[at]!, G[at]!, T[at]!);
  });
}

/** Four accuracies for each call that give the record's qualities. The trace's own are used wherever they still do. */
export function accuraciesOf(
  { id, residues, quality, trace }: SeqRecord,
  context: Pick<WriteContext, 'warn'>,
): PerBase<Uint8Array> {
  const own = BASES.every((base) => trace?.accuracies?.[base].length === residues.length) ? trace?.accuracies : undefined;
  if (!own && !quality && residues)
    context.warn('missing-data', 'a record without quality scores is written with 0 for each', { record: id });
  const implied = own && calledQuality(residues, own);
  return perBase((base, index) =>
    new Uint8Array(residues.length).map((_, at) => {
      if (own && (!quality || quality[at] === implied![at])) return own[base][at]!;
      const called = baseIndex(residues.charCodeAt(at));
      return called === index || called < 0 ? (quality?.[at] ?? 0) : 0;
    }),
  );
}
