import type { Alphabet, Batch, BatchSource, PackedRecords, RecordFields } from '@seq/core';
import { decodeAscii, encodeText, guessAlphabet, SpanCursor, SpanList } from '@seq/core/toolkit';
import { countPacked, type PackedCounts } from '../kernels/count-packed.js';
import { type LengthStats, LengthTally } from './lengths.js';

/** Counts over all residues and all quality scores. */
export interface ResidueCounts extends PackedCounts {
  /** The residues that the records hold. A record that only declares a length adds none. */
  readonly total: number;
  readonly scores: number;
}

/** What `summarize` finds. */
export interface SequenceStats extends LengthStats {
  /** That of the first record whose alphabet is known. */
  readonly alphabet: Alphabet;
  readonly residues?: ResidueCounts;
}

/** Options for `summarize`. */
export interface SummarizeOptions {
  /** Count GC, gaps and scores too. True by default. */
  readonly countResidues?: boolean;
}

type Records = Iterable<RecordFields> | AsyncIterable<RecordFields> | BatchSource<RecordFields>;

const GUESS_SIZE = 1_000_000;

function firstAlphabet({ bytes, spans, alphabet }: PackedRecords): Alphabet {
  let found: Alphabet = 'unknown';
  for (const span = new SpanCursor(spans); found === 'unknown' && span.next();)
    found = alphabet ?? guessAlphabet(decodeAscii(bytes, span.start, span.start + Math.min(span.length, GUESS_SIZE)));
  return found;
}

class Summary {
  readonly lengths: LengthTally = new LengthTally();
  readonly counts: Record<keyof ResidueCounts, number> = { total: 0, gc: 0, gaps: 0, scores: 0, q20: 0, q30: 0 };
  alphabet: Alphabet = 'unknown';
  /** The length of the latest record, over all its pieces so far. */
  private pieceLength: number = 0;

  constructor(private readonly countResidues: boolean) {}

  addPacked(packed: PackedRecords): void {
    const { piece } = packed;
    if (this.alphabet === 'unknown') this.alphabet = firstAlphabet(packed);
    let total = 0;
    for (const span = new SpanCursor(packed.spans); span.next();) {
      total += span.length;
      if (!piece) this.lengths.add(span.length);
    }
    if (piece) this.pieceLength = (piece === 'first' ? 0 : this.pieceLength) + total;
    if (piece === 'last') this.lengths.add(this.pieceLength);
    if (this.countResidues) this.count(packed, total);
    if (packed.qualityOffset !== undefined) this.counts.scores += total;
  }

  addRecord({ residues, length = residues.length, alphabet, quality = [] }: RecordFields): void {
    if (this.alphabet === 'unknown') this.alphabet = alphabet ?? guessAlphabet(residues);
    this.lengths.add(length);
    if (!this.countResidues) return;
    const [bytes, spans] = [encodeText(residues), new SpanList()];
    spans.add(0, 0, 0, residues.length, 0, false);
    this.count({ bytes, spans: spans.take(bytes), ascii: true }, residues.length);
    this.counts.scores += quality.length;
    for (let at = 0; at < quality.length; at++) {
      if (quality[at]! >= 20) this.counts.q20++;
      if (quality[at]! >= 30) this.counts.q30++;
    }
  }

  private count(packed: PackedRecords, total: number): void {
    const found = countPacked(packed);
    for (const key of ['gc', 'gaps', 'q20', 'q30'] as const) this.counts[key] += found[key];
    this.counts.total += total;
  }
}

async function* oneByOne(records: Exclude<Records, BatchSource<RecordFields>>): AsyncGenerator<Batch<RecordFields>> {
  for await (const record of records) yield { items: () => [record] };
}

/** Lengths, N50, GC and quality over many records, in flat memory. A `Reader` is counted without building its records. */
export async function summarize(records: Records, { countResidues = true }: SummarizeOptions = {}): Promise<SequenceStats> {
  const summary = new Summary(countResidues);
  for await (const batch of 'batches' in records
    ? records.batches(['residues', 'quality'], { inPieces: true })
    : oneByOne(records)) {
    if (batch.packed) summary.addPacked(batch.packed);
    else for (const record of batch.items()) summary.addRecord(record);
  }
  return { alphabet: summary.alphabet, ...summary.lengths.result(), ...(countResidues && { residues: summary.counts }) };
}
