import { type Alphabet, SeqError, SeqRecord } from '@seq/core';
import {
  decodeAscii,
  decodeText,
  findInvalidResidue,
  guessAlphabet,
  MAX_STRING_LENGTH,
  quote,
  splitTitle,
  type Title,
} from '@seq/core/toolkit';
import { bgzfRanges, type Inflate, isBgzf } from './bgzf.js';
import { type Entry, offsetOf, parseFai } from './fai.js';
import { type Ranges, staleIndex } from './ranges.js';

/** A FASTA file whose regions are read without reading the rest. */
export interface IndexedFasta {
  /** The length of each record by its id, in the order of the file. */
  readonly lengths: ReadonlyMap<string, number>;
  /**
   * The residues from `start` to `end`, counted from 1 and both included, with the record's id and description.
   * Without a range it gives the whole record. It throws `stale-index` where the file does not fit its index.
   */
  region(id: string, start?: number, end?: number): Promise<SeqRecord>;
  /** Lets go of the file. */
  close(): Promise<void>;
}

/** What the start of a record tells about all of it. */
type Head = Title & { readonly alphabet?: Alphabet };

const LINE_FEED = 10;
/** How much is read around each end of a record, to see that the index has it right. */
const EDGE_SIZE = 4096;
const MAX_TITLE_SIZE = 16_777_216;

/** The residues in a stretch of lines, or nothing if the lines do not end where the index says. */
function withoutLineEnds(bytes: Uint8Array, { lineResidues, lineBytes }: Entry, start: number): Uint8Array | undefined {
  const residues = Uint8Array.prototype.slice.call(bytes);
  let length = 0;
  for (let at = 0, room = lineResidues - ((start - 1) % lineResidues); at < bytes.length; room = lineResidues) {
    const count = Math.min(room, bytes.length - at);
    residues.copyWithin(length, at, at + count);
    length += count;
    at += count + lineBytes - lineResidues;
    if (at < bytes.length && bytes[at - 1] !== LINE_FEED) return undefined;
  }
  return residues.subarray(0, length);
}

class Reader implements IndexedFasta {
  readonly lengths: ReadonlyMap<string, number>;
  readonly #file: Ranges;
  readonly #entries: Map<string, Entry>;
  readonly #heads: Map<Entry, Head> = new Map();

  constructor(file: Ranges, entries: readonly Entry[]) {
    this.#file = file;
    this.#entries = new Map(entries.map((entry) => [entry.id, entry]));
    this.lengths = new Map(entries.map(({ id, length }) => [id, length]));
  }

  async region(id: string, start: number = 1, end?: number): Promise<SeqRecord> {
    const entry = this.#entries.get(id);
    const place = { source: this.#file.name, record: id };
    if (!entry) throw new SeqError('not-found', `no record has the id ${quote(id)}`, { source: place.source });
    const head = this.#heads.get(entry) ?? (await this.#head(entry));
    if (entry.length === 0 && start === 1 && end === undefined) return new SeqRecord({ ...head, residues: '' });
    end ??= entry.length;
    if (!Number.isInteger(start) || !Number.isInteger(end) || start < 1 || start > end || end > entry.length)
      throw new SeqError('out-of-range', `expected a range within 1..${entry.length}, found ${start}..${end}`, place);
    if (end - start >= MAX_STRING_LENGTH)
      throw new SeqError('limit-exceeded', `${end - start + 1} residues do not fit in a string; ask for them in parts`, place);
    return new SeqRecord({ ...head, residues: await this.#residues(entry, start, end) }, false);
  }

  async close(): Promise<void> {
    this.#file.close?.();
  }

  /** Throws unless a record ends where the index says: before another, or if `isLast`, before the end of the file. */
  async checkEnd(entry: Entry, isLast: boolean): Promise<void> {
    // A record without residues ends with the line feed of its title, which the file's last line may lack.
    const last = entry.length > 0 ? offsetOf(entry, entry.length) : entry.offset - 2;
    const text = decodeAscii(await this.#file.read(last, last + EDGE_SIZE));
    const isSound = /^[^]\s*$/.test(text) || (!isLast && /^[^]\s*\n>/.test(text));
    if (!isSound || (entry.length > 0 && /^\s/.test(text)))
      throw this.#stale(`the record does not end after ${entry.length} residues`, entry);
  }

  async #residues(entry: Entry, start: number, end: number): Promise<string> {
    const bytes = withoutLineEnds(await this.#file.read(offsetOf(entry, start), offsetOf(entry, end) + 1), entry, start);
    const residues = bytes?.length === end - start + 1 ? decodeAscii(bytes) : '\n';
    const at = findInvalidResidue(residues);
    if (at < 0) return residues;
    if (/[\n>]/.test(residues))
      throw this.#stale(`the lines in ${start}..${end} are not ${entry.lineResidues} residues long`, entry);
    const reason = `expected a residue at position ${start + at}, found ${quote(residues[at]!)}`;
    throw new SeqError('invalid-residue', reason, { source: this.#file.name, record: entry.id });
  }

  /** The line that ends where a record's residues start, and the first of those. */
  async #around({ offset }: Entry): Promise<{ title: string; after: Uint8Array }> {
    for (let size = EDGE_SIZE; ; size *= 16) {
      const from = Math.max(0, offset - size);
      const bytes = await this.#file.read(from, offset + EDGE_SIZE);
      const start = bytes.subarray(0, offset - from - 1).lastIndexOf(LINE_FEED) + 1;
      if (start === 0 && from > 0 && size < MAX_TITLE_SIZE) continue;
      const isLine = (bytes[offset - from - 1] ?? LINE_FEED) === LINE_FEED;
      return { title: isLine ? decodeText(bytes.subarray(start, offset - from)) : '', after: bytes.subarray(offset - from) };
    }
  }

  async #head(entry: Entry): Promise<Head> {
    const { title, after } = await this.#around(entry);
    if (/^>[\0- ]*([^\0- ]*)/.exec(title)?.[1] !== entry.id)
      throw this.#stale(`the title is not before byte ${entry.offset}`, entry);
    await this.checkEnd(entry, false);
    // A short region says little about the alphabet, so the record's start decides, unless that is all N.
    const sample = after.subarray(0, entry.length > 0 ? offsetOf(entry, entry.length) + 1 - entry.offset : 0);
    const alphabet = /[a-mo-wyz]/i.test(decodeAscii(sample)) ? guessAlphabet(sample) : undefined;
    const head = { ...splitTitle(title.slice(1).trim()), alphabet };
    this.#heads.set(entry, head);
    return head;
  }

  #stale(why: string, { id }: Entry): SeqError {
    return staleIndex(why, this.#file.name, id);
  }
}

/** The contents of a file's indexes, each fetched when it is needed. */
export interface IndexFiles {
  fai(): Promise<Uint8Array>;
  gzi(): Promise<Uint8Array>;
}

export async function openRanges(packed: Ranges, indexes: IndexFiles, inflate: Inflate): Promise<IndexedFasta> {
  try {
    const entries = parseFai(decodeText(await indexes.fai()), packed.name && `${packed.name}.fai`);
    const file = (await isBgzf(packed)) ? bgzfRanges(packed, await indexes.gzi(), inflate) : packed;
    const last = entries.at(-1);
    if (!last) throw staleIndex('it lists no record', file.name);
    const reader = new Reader(file, entries);
    // Nearly any edit moves the end of the file.
    await reader.checkEnd(last, true);
    return reader;
  } catch (error) {
    packed.close?.();
    throw error;
  }
}
