import { SeqError } from '@seq/core';
import { ByteQueue, decodeText, findByte, quote } from '@seq/core/toolkit';
import { type BlockStart, blocksIn, formatGzi, type Inflate, isBgzf } from './bgzf.js';
import { type Entry, formatFai } from './fai.js';
import type { Ranges } from './ranges.js';

/** The content of a FASTA file's index files. */
export interface FastaIndex {
  readonly fai: string;
  /** Only a BGZF file has one. */
  readonly gzi?: Uint8Array;
}

const [LINE_FEED, SPACE, TITLE_MARK] = [10, 32, 62];
const READ_SIZE = 4_194_304;

type Draft = { -readonly [Field in keyof Entry]: Entry[Field] };

/** Measures the lines of a FASTA file, however it is cut into chunks. A line of residues may be as long as a chromosome. */
class Indexer {
  readonly entries: Draft[] = [];
  readonly #ids: Set<string> = new Set();
  readonly #title: ByteQueue = new ByteQueue();
  readonly #source?: string;
  #offset: number = 0;
  #line: number = 1;
  /** The current line so far: all its bytes, and those up to the last that is not white space. */
  #bytes: number = 0;
  #residues: number = 0;
  /** Whether the record has had a line that is not full, which must be its last. */
  #isClosed: boolean = false;

  constructor(source?: string) {
    this.#source = source;
  }

  push(chunk: Uint8Array): void {
    for (let start = 0; start < chunk.length;) {
      const found = findByte(chunk, LINE_FEED, start);
      const end = found < 0 ? chunk.length : found + 1;
      if (this.#title.length > 0 || (this.#bytes === 0 && chunk[start] === TITLE_MARK))
        this.#title.append(chunk.subarray(start, end));
      let last = end;
      while (last > start && chunk[last - 1]! <= SPACE) last--;
      if (last > start) this.#residues = this.#bytes + last - start;
      this.#bytes += end - start;
      if (found >= 0) this.#endLine();
      start = end;
    }
  }

  end(): void {
    if (this.#bytes > 0) this.push(Uint8Array.of(LINE_FEED));
    if (this.entries.length === 0) throw new SeqError('missing-data', 'there is no record to index', { source: this.#source });
  }

  #endLine(): void {
    this.#offset += this.#bytes;
    if (this.#title.length > 0) this.#addRecord();
    else if (this.#residues > 0) this.#addResidues();
    else this.#isClosed = true;
    this.#bytes = this.#residues = this.#title.length = 0;
    this.#line++;
  }

  #addRecord(): void {
    const [id = ''] = /[^\0- ]+/.exec(decodeText(this.#title.view().subarray(1))) ?? [];
    if (!id || this.#ids.has(id))
      this.#fail(`expected each record to have an id of its own, found ${id ? `${quote(id)} again` : 'one with none'}`, id);
    this.#ids.add(id);
    this.entries.push({ id, length: 0, offset: this.#offset, lineResidues: 0, lineBytes: 0 });
    this.#isClosed = false;
  }

  #addResidues(): void {
    const entry = this.entries.at(-1) ?? this.#fail('expected a FASTA title, which starts with ">"');
    if (entry.length === 0) Object.assign(entry, { lineResidues: this.#residues, lineBytes: this.#bytes });
    if (this.#isClosed || this.#residues > entry.lineResidues)
      this.#fail('expected lines of one length, with only the last shorter; write the file as FASTA again to get that', entry.id);
    this.#isClosed = this.#residues < entry.lineResidues || this.#bytes !== entry.lineBytes;
    entry.length += this.#residues;
  }

  #fail(reason: string, record?: string): never {
    throw new SeqError('syntax', `cannot index: ${reason}`, { source: this.#source, line: this.#line, record });
  }
}

/** Gives the indexer every block, and returns where each but the first starts. */
async function pushBlocks(file: Ranges, indexer: Indexer, inflate: Inflate): Promise<BlockStart[]> {
  const starts: BlockStart[] = [];
  let [packed, plain, hasEndMark] = [0, 0, false];
  for (let bytes, before; (bytes = await file.read(packed, packed + READ_SIZE)).length > 0 && packed !== before;) {
    for await (const { size, content } of blocksIn(bytes, (before = packed), inflate, file.name)) {
      hasEndMark = content.length === 0;
      if (packed > 0 && !hasEndMark) starts.push({ packed, plain });
      indexer.push(content);
      packed += size;
      plain += content.length;
    }
    hasEndMark &&= packed > before;
  }
  if (hasEndMark) return starts;
  throw new SeqError('truncated', 'expected BGZF blocks up to an end mark; the file may be cut short', {
    source: file.name,
    offset: packed,
  });
}

export async function indexRanges(file: Ranges, inflate: Inflate): Promise<FastaIndex> {
  const indexer = new Indexer(file.name);
  const starts = (await isBgzf(file)) ? await pushBlocks(file, indexer, inflate) : undefined;
  for (let at = 0, chunk; !starts && (chunk = await file.read(at, at + READ_SIZE)).length > 0; at += chunk.length)
    indexer.push(chunk);
  indexer.end();
  return { fai: formatFai(indexer.entries), ...(starts && { gzi: formatGzi(starts) }) };
}
