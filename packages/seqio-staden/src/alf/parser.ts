import { type Field, type ParseContext, type Parser, type PerBase, SeqError, type SeqRecord } from '@seq/core';
import { BinaryFile, decodeAscii, decodeText, emitTraceRead, nameFromPath, perBase, quote, wholeParser } from '@seq/core/toolkit';
import { type Entry, readEntries } from './entries.js';

const SAMPLES_HEADER_SIZE = 396;
/** A call, its number, and the place of its peak. Measures of the peak follow. */
const CALL_LINE = /^(\S)\s+\d+\s+(\d{1,9})(?![^.\s])/;

/** The parts that belong to one read, by the first word of their labels. */
type Clone = Partial<Record<'Sequence' | 'Processed' | 'Raw', Entry>>;

function clonesOf(entries: readonly Entry[]): Map<string, Clone> {
  const clones = new Map<string, Clone>();
  for (const entry of entries) {
    const kind = (['Sequence', 'Processed', 'Raw'] as const).find((word) => entry.label.startsWith(word));
    const number = /Clone (\d+)/.exec(entry.label)?.[1] ?? '1';
    if (kind) clones.set(number, { [kind]: entry, ...clones.get(number) });
  }
  return clones;
}

function readCalls(entry: Entry | undefined): { calls: Uint8Array; peaks: number[] } {
  const [calls, peaks]: [number[], number[]] = [[], []];
  let offset = entry?.offset ?? 0;
  // DOS programs may end text with Ctrl-Z.
  const text = entry ? decodeAscii(entry.data).replaceAll('\x1a', ' ').replaceAll('\0', ' ') : '';
  for (const line of text.split('\n')) {
    const match = CALL_LINE.exec(line);
    if (match) {
      calls.push(match[1]!.charCodeAt(0));
      peaks.push(Number(match[2]));
    } else if (line.trim()) {
      throw new SeqError('syntax', `expected a call, its number and its peak, found ${quote(line)}`, { offset });
    }
    offset += line.length + 1;
  }
  return { calls: Uint8Array.from(calls), peaks };
}

function readSamples(file: BinaryFile, entry: Entry | undefined): PerBase<ArrayLike<number>> {
  if (!entry) return perBase(() => []);
  const count = Math.max(0, Math.floor((entry.data.length - SAMPLES_HEADER_SIZE) / 8));
  return perBase((_, index) => file.integers(entry.offset + SAMPLES_HEADER_SIZE + 2 * index, count, 2, 8));
}

function readNotes(entries: readonly Entry[]): Field[] {
  const notes = entries.find(({ label }) => label.startsWith('Experimental'));
  const text = notes && decodeText(notes.data.subarray(0, 4096)).split(/[\0\r\n]+/);
  return (text ?? []).filter((line) => line.trim()).map((line) => ['COMM', line]);
}

export function createAlfParser(context: ParseContext<SeqRecord>): Parser {
  return wholeParser(context, (bytes) => {
    const file = new BinaryFile(bytes, true);
    const entries = readEntries(file);
    const clones = clonesOf(entries);
    if (clones.size === 0) throw new SeqError('corrupt', 'expected an ALF index that lists calls or samples', { offset: 512 });
    const notes = readNotes(entries);
    for (const [number, { Sequence, Processed, Raw }] of clones) {
      const { calls, peaks } = readCalls(Sequence);
      const { offset } = (Sequence ?? Processed ?? Raw)!;
      if (calls.length === 0) context.warn('missing-data', `clone ${number} has no base calls`, { offset });
      emitTraceRead(context, {
        calls,
        offset,
        comments: clones.size > 1 ? [['NAME', `${nameFromPath(context.source)}_${number}`], ...notes] : notes,
        trace: () => ({ ...readSamples(file, Processed ?? Raw), peaks, header: { format: 'alf', clone: Number(number) } }),
      });
    }
  });
}
