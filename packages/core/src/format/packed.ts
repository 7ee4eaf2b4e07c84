import { SeqError } from '../error.js';
import type { Alphabet } from '../model/alphabet.js';
import { type RecordFields, SeqRecord } from '../model/record.js';
import { decodeAscii, decodeText } from '../text/bytes.js';
import { MAX_STRING_LENGTH } from './limits.js';
import { SpanCursor } from './spans.js';
import { splitTitle, type Title } from './title.js';

/**
 * Checked records that have only a title, residues and perhaps qualities, still as bytes.
 * Converting and counting work on these directly, without making a string or an object for each record.
 */
export interface PackedRecords {
  readonly bytes: Uint8Array;
  /**
   * `SPAN_SIZE` numbers for each record, in file order: the title's start and end, the residues' start and end,
   * the qualities' start, and 1 if every residue is known to be A, C, G, T or N. Ends are exclusive offsets into `bytes`.
   * `SpanCursor` reads them by name.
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
  /**
   * Set where the only record is one stretch of a long one, whose other stretches are in the batches next to this. Each piece has
   * the title and the alphabet of the first, and may be empty. Only a consumer that asks for pieces gets them.
   */
  readonly piece?: 'first' | 'middle' | 'last';
}

// A substring keeps its whole parent alive, so records share only this much.
const WINDOW_SIZE = 16_384;
const IS_LITTLE_ENDIAN = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1)();

/** Builds records that are safe to keep after the bytes are reused. */
export function unpackRecords(packed: PackedRecords): SeqRecord[] {
  const { bytes, qualityOffset } = packed;
  return unpack(packed, qualityOffset === undefined ? undefined : scoreReader(bytes, qualityOffset));
}

/** `unpackRecords` for a format that has no qualities, whose bundle then holds no code for them. */
export const unpackWithoutQuality = (packed: PackedRecords): SeqRecord[] => unpack(packed);

/**
 * Gives each record's scores. Neighbours share a buffer, since making one for each costs more than parsing a read.
 * They are copied four at a time. Setting each byte's top bit first stops a borrow from crossing bytes.
 */
function scoreReader(bytes: Uint8Array, offset: number): (span: SpanCursor) => Uint8Array {
  const source = new DataView(bytes.buffer, bytes.byteOffset);
  let buffer = new ArrayBuffer(0);
  let pool = new Int32Array(buffer);
  let room = 0;
  return ({ qualityStart, length }) => {
    const size = (length + 3) >> 2;
    if (room < size) pool = new Int32Array((buffer = new ArrayBuffer(4 * (room = Math.max(size, WINDOW_SIZE / 4)))));
    const [from, to, first, offsets] = [source, pool, (room -= size), Math.imul(offset, 0x01010101)];
    const whole = IS_LITTLE_ENDIAN ? length >> 2 : 0;
    for (let word = 0; word < whole; word++)
      to[first + word] = ((from.getInt32(qualityStart + 4 * word, true) | 0x80808080) - offsets) ^ 0x80808080;
    const scores = new Uint8Array(buffer, 4 * first, length);
    for (let at = 4 * whole; at < length; at++) scores[at] = bytes[qualityStart + at]! - offset;
    return scores;
  };
}

function unpack(
  { bytes, spans, ascii, alphabet, fields }: PackedRecords,
  scoresOf?: (span: SpanCursor) => Uint8Array,
): SeqRecord[] {
  const records: SeqRecord[] = [];
  let window = '';
  let base = 0;
  for (const span = new SpanCursor(spans); span.next();) {
    const { titleStart, titleEnd, start, end } = span;
    if (end - titleStart > MAX_STRING_LENGTH) {
      const reason = `${end - start} residues do not fit in a JavaScript string; only batches can carry them`;
      throw new SeqError('limit-exceeded', reason, { record: splitTitle(decodeText(bytes.subarray(titleStart, titleEnd))).id });
    }
    if (end > base + window.length) {
      base = titleStart;
      window = decodeAscii(bytes, base, Math.max(end, Math.min(bytes.length, base + WINDOW_SIZE)));
    }
    let gap = titleStart;
    while (gap < titleEnd && bytes[gap]! > 32) gap++;
    // Searching the bytes is several times quicker than searching a piece of a string.
    const { id, description, layout }: Title =
      ascii && (gap === titleEnd || (bytes[gap] === 32 && bytes[gap + 1]! > 32))
        ? { id: window.slice(titleStart - base, gap - base), description: window.slice(gap + 1 - base, titleEnd - base) }
        : splitTitle(decodeText(bytes.subarray(titleStart, titleEnd)));
    const residues = window.slice(start - base, end - base);
    const known = alphabet ?? (span.isPlainDna && end > start ? 'dna' : undefined);
    const record = { id, description, alphabet: known, residues, quality: scoresOf?.(span), layout };
    records.push(new SeqRecord(fields ? { ...record, ...fields } : record, false));
  }
  return records;
}
