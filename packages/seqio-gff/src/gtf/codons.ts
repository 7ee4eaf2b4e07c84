// GTF leaves the stop codon out of the CDS, and has lines for the first and last codons.
import { type Feature, type GeneticCode, geneticCodes, type SeqRecord } from '@seq/core';
import { reverseComplementResidues } from '@seq/core/toolkit';
import { type Segment, sizeOf } from '../segment.js';

let codes: readonly GeneticCode[] | undefined;

/** The bases of some segments after the first `skipped`, up to `count` of them. */
export function basesOf(segments: readonly Segment[], skipped: number, count: number): Segment[] {
  const pieces: Segment[] = [];
  let before = 0;
  for (const segment of segments) {
    const { start, end, strand } = segment;
    const [from, to] = [Math.max(0, skipped - before), Math.min(end - start, skipped + count - 1 - before)];
    if (from <= to)
      pieces.push(
        strand > 0 ? { ...segment, start: start + from, end: start + to } : { ...segment, start: end - to, end: end - from },
      );
    before += end - start + 1;
  }
  return pieces;
}

/** Whether a CDS runs on before its first base, and after its last. */
export function openEndsOf(segments: readonly Segment[]): [start: boolean, end: boolean] {
  const [first, last] = [segments[0]!, segments.at(-1)!];
  return [first.strand > 0 ? first.partialStart : first.partialEnd, last.strand > 0 ? last.partialEnd : last.partialStart];
}

/** The first and last codons of a CDS, where they are its start and stop. Without residues, a whole CDS is taken to have both. */
export function codonsOf(record: SeqRecord, cds: Feature, segments: readonly Segment[]): { start: Segment[]; stop: Segment[] } {
  const size = sizeOf(segments);
  const skipped = (Number(cds.get('codon_start')) || 1) - 1;
  const [isOpenStart, isOpenEnd] = openEndsOf(segments);
  const start = size >= 6 && !isOpenStart && skipped === 0 ? basesOf(segments, 0, 3) : [];
  const stop = size >= 6 && !isOpenEnd && (size - skipped) % 3 === 0 ? basesOf(segments, size - 3, 3) : [];
  if (!record.residues || record.alphabet === 'protein') return { start, stop };
  const code = (codes ??= geneticCodes()).find(({ id }) => id === Number(cds.get('transl_table') ?? 1));
  return {
    start: code?.starts.includes(basesAt(record, start)) ? start : [],
    stop: code?.stops.includes(basesAt(record, stop)) ? stop : [],
  };
}

function basesAt({ residues, alphabet }: SeqRecord, codon: readonly Segment[]): string {
  const read = ({ start, end, strand }: Segment, text = residues.slice(start - 1, end)): string =>
    strand > 0 ? text : reverseComplementResidues(text, alphabet);
  return codon
    .map((segment) => read(segment))
    .join('')
    .toUpperCase()
    .replaceAll('U', 'T');
}
