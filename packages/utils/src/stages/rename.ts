import { type BatchSource, type PackedRecords, SeqError, type SeqRecord } from '@seq/core';
import {
  decodeAscii,
  decodeText,
  encodeText,
  joinTitle,
  quote,
  SpanCursor,
  SpanList,
  splitTitle,
  type Title,
} from '@seq/core/toolkit';
import { isContinuation, unitOf } from './batches.js';
import { partsWith } from './step.js';

/** What a record is called. */
export interface RecordTitle {
  readonly id: string;
  readonly description: string;
}

/** Gives a record's new id or description. `index` counts records from 0, and the two reads of a pair as one. */
export type Renamer = (title: RecordTitle, index: number) => Partial<RecordTitle>;

const NOT_PLAIN_ID = /[^!-~]/;
const NOT_PLAIN_DESCRIPTION = /[^\t -~]|^\s|\s$/;

interface Renamed extends Title {
  /** Whether what has changed is ASCII that reads back as it is. */
  readonly isPlain: boolean;
}

function renamed(old: Title, rename: Renamer, index: number): Renamed {
  const { id = old.id, description = old.description } = rename({ id: old.id, description: old.description }, index);
  const isPlainId = id !== '' && (id === old.id || !NOT_PLAIN_ID.test(id));
  if (!isPlainId && id !== old.id && !/^[^\0- \xa0]+$/.test(id))
    throw new SeqError('invalid-argument', `expected one word as the new id, found ${quote(id)}`, { record: old.id });
  return {
    id,
    description,
    layout: old.layout,
    isPlain: isPlainId && (description === old.description || !NOT_PLAIN_DESCRIPTION.test(description)),
  };
}

function titlesIn({ bytes, spans, ascii }: PackedRecords): Title[] {
  const titles: Title[] = [];
  for (const span = new SpanCursor(spans); span.next();) {
    const { titleStart, titleEnd } = span;
    titles.push(splitTitle(ascii ? decodeAscii(bytes, titleStart, titleEnd) : decodeText(bytes.subarray(titleStart, titleEnd))));
  }
  return titles;
}

function lineOf(title: Renamed): string {
  if (!title.isPlain || title.layout) return joinTitle(title, { warn() {} });
  return title.description ? `${title.id} ${title.description}` : title.id;
}

/** Packs records anew under other titles. Each result is good until the next. */
function repacker(): (packed: PackedRecords, titles: readonly Renamed[]) => PackedRecords {
  const spans = new SpanList();
  // It holds the old bytes, then the new titles, and then the result, since copying within one buffer is quickest.
  let buffer = new Uint8Array(0);
  return (packed, titles) => {
    const lines = titles.map(lineOf);
    const text = lines.join('');
    const encoded = encodeText(text);
    const ascii = encoded.length === text.length;
    const origin = packed.bytes.length + encoded.length;
    if (buffer.length < 2 * origin) buffer = new Uint8Array(2 * origin + Math.min(origin, 1_048_576));
    buffer.set(packed.bytes);
    buffer.set(encoded, packed.bytes.length);
    spans.clear();
    let [from, size] = [packed.bytes.length, 0];
    for (const span = new SpanCursor(packed.spans); span.next();) {
      const { start, length } = span;
      const titleSize = (ascii ? lines[span.index]! : encodeText(lines[span.index]!)).length;
      const scoresAfter = packed.qualityOffset === undefined ? 0 : span.qualityStart - start;
      const titleEnd = size + titleSize;
      buffer.copyWithin(origin + size, from, (from += titleSize));
      buffer.copyWithin(origin + titleEnd, start, start + scoresAfter + length);
      spans.add(size, titleEnd, titleEnd, titleEnd + length, titleEnd + scoresAfter, span.isPlainDna);
      size = titleEnd + scoresAfter + length;
    }
    const bytes = buffer.subarray(origin, origin + size);
    return { ...packed, bytes, spans: spans.take(bytes), ascii };
  };
}

/** Gives each record the id and description that `rename` returns. All else stays, accessions and features included. */
export function renameRecords(source: BatchSource<SeqRecord>, rename: Renamer): BatchSource<SeqRecord> {
  return {
    async *batches(parts, options) {
      const repack = repacker();
      let titles: Renamed[] = [];
      let passed = 0;
      for await (const batch of source.batches(partsWith(parts), options)) {
        const { packed } = batch;
        const records = packed ? undefined : batch.items();
        if (!isContinuation(batch)) {
          const size = unitOf(batch);
          titles = (records ?? titlesIn(packed!)).map((old, index) => renamed(old, rename, passed + Math.floor(index / size)));
          passed += titles.length / size;
        }
        const items = (): SeqRecord[] =>
          (records ?? batch.items()).map((record, index) =>
            record.with({ id: titles[index]!.id, description: titles[index]!.description }),
          );
        // A title that needs repair is left to the writer, which says so. A piece cannot be.
        const isPacked = packed && (packed.piece || titles.every(({ isPlain }) => isPlain));
        yield {
          items,
          packed: isPacked ? repack(packed, titles) : undefined,
          omitted: batch.omitted,
          paired: batch.paired,
        };
      }
    },
  };
}
