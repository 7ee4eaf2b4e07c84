import { SeqError } from '../error.js';
import type { Alphabet } from '../model/alphabet.js';
import { type RecordFields, SeqRecord } from '../model/record.js';
import { decodeAscii, decodeText } from '../text/bytes.js';
import { MAX_STRING_LENGTH } from './limits.js';
import { splitTitle } from './title.js';

/**
 * Checked records that have only a title, residues and perhaps qualities, still as bytes.
 * Converting and counting work on these directly, without making a string or an object for each record.
 */
export interface PackedRecords {
  readonly bytes: Uint8Array;
  /**
   * `SPAN_SIZE` numbers for each record, in file order: the title's start and end, the residues' start and end,
   * the qualities' start, and 1 if every residue is known to be A, C, G, T or N. Ends are exclusive offsets into `bytes`.
   */
  readonly spans: Uint32Array;
  /** What was added to each Phred score; absent when there are no qualities. */
  readonly qualityOffset?: number;
  /** Whether every title is ASCII, and so can be copied without decoding. */
  readonly ascii: boolean;
  /** The alphabet of every record, where it is not to be guessed. */
  readonly alphabet?: Alphabet;
  /** What else is known of every record, which a title has no place for. */
  readonly fields?: Pick<RecordFields, 'accession' | 'primaryId' | 'circular'>;
}

/** How many numbers describe one record in `PackedRecords.spans`. */
export const SPAN_SIZE = 6;

// A substring keeps its whole parent alive, so records share only this much.
const WINDOW_SIZE = 8192;

function scoresOf(bytes: Uint8Array, start: number, length: number, offset: number, pool: Uint8Array, at: number): Uint8Array {
  for (let index = 0; index < length; index++) pool[at + index] = bytes[start + index]! - offset;
  return pool.subarray(at, at + length);
}

/** Builds records that are safe to keep after the bytes are reused. */
export function unpackRecords({ bytes, spans, qualityOffset, ascii, alphabet, fields }: PackedRecords): SeqRecord[] {
  const records: SeqRecord[] = [];
  let window = '';
  let base = 0;
  let pool = new Uint8Array(0);
  let pooled = 0;
  for (let at = 0; at < spans.length; at += SPAN_SIZE) {
    const titleStart = spans[at]!;
    const start = spans[at + 2]!;
    const end = spans[at + 3]!;
    if (end - titleStart > MAX_STRING_LENGTH) {
      const record = splitTitle(decodeText(bytes.subarray(titleStart, spans[at + 1]))).id;
      throw new SeqError(
        'limit-exceeded',
        `${end - start} residues do not fit in a JavaScript string; only batches can carry them`,
        { record },
      );
    }
    if (end > base + window.length) {
      base = titleStart;
      window = decodeAscii(bytes, base, Math.max(end, Math.min(bytes.length, base + WINDOW_SIZE)));
    }
    const title = ascii
      ? window.slice(titleStart - base, spans[at + 1]! - base)
      : decodeText(bytes.subarray(titleStart, spans[at + 1]));
    const { id, description, layout } = splitTitle(title);
    let quality: Uint8Array | undefined;
    if (qualityOffset !== undefined) {
      if (pooled + end - start > pool.length) [pool, pooled] = [new Uint8Array(Math.max(end - start, WINDOW_SIZE)), 0];
      quality = scoresOf(bytes, spans[at + 4]!, end - start, qualityOffset, pool, pooled);
      pooled += end - start;
    }
    const residues = window.slice(start - base, end - base);
    const known = alphabet ?? (spans[at + 5] && end > start ? 'dna' : undefined);
    const record = { id, description, alphabet: known, residues, quality, layout };
    records.push(new SeqRecord(fields ? { ...record, ...fields } : record, false));
  }
  return records;
}
