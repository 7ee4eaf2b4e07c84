import { type BatchSource, type PackedRecords, SeqError, type SeqRecord } from '@seq/core';
import {
  ByteQueue,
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

/** A batch of up to this many bytes is handled as text, which is quicker than a copy call for each record. */
const MAX_TEXT = 100_000_000;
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

function titlesIn({ bytes, spans, ascii }: PackedRecords, text: string): Title[] {
  const titles: Title[] = [];
  for (const span = new SpanCursor(spans); span.next();) {
    const { titleStart, titleEnd } = span;
    let gap = titleStart;
    while (gap < titleEnd && bytes[gap]! > 32) gap++;
    // Searching the bytes is several times quicker than searching a piece of a string.
    if (ascii && (gap === titleEnd || (bytes[gap] === 32 && bytes[gap + 1]! > 32)))
      titles.push({ id: text.slice(titleStart, gap), description: text.slice(gap + 1, titleEnd), layout: undefined });
    else titles.push(splitTitle(decodeText(bytes.subarray(titleStart, titleEnd))));
  }
  return titles;
}

/** Packs records anew under other titles. Each result is good until the next. */
function repacker(): (packed: PackedRecords, text: string, titles: readonly Renamed[]) => PackedRecords {
  const queue = new ByteQueue();
  const spans = new SpanList();
  return (packed, text, titles) => {
    let joined = '';
    let size = 0;
    spans.clear();
    for (const span = new SpanCursor(packed.spans); span.next();) {
      const { id, description, layout, isPlain } = titles[span.index]!;
      const isUsual = isPlain && packed.ascii && !layout;
      const title = !isUsual ? joinTitle({ id, description, layout }, { warn() {} }) : description ? `${id} ${description}` : id;
      const { start, length, qualityStart } = span;
      const titleEnd = size + (isUsual ? title : encodeText(title)).length;
      const scores = packed.qualityOffset === undefined ? '' : text.slice(qualityStart, qualityStart + length);
      spans.add(size, titleEnd, titleEnd, titleEnd + length, titleEnd + length, span.isPlainDna);
      joined += title + text.slice(start, start + length) + scores;
      size = titleEnd + length + scores.length;
    }
    queue.length = 0;
    queue.append(joined);
    const bytes = queue.view();
    return { ...packed, bytes, spans: spans.take(bytes), ascii: size === joined.length };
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
        const packed = batch.packed && batch.packed.bytes.length <= MAX_TEXT ? batch.packed : undefined;
        const records = packed ? undefined : batch.items();
        const text = packed ? decodeAscii(packed.bytes) : '';
        if (!isContinuation(batch)) {
          const size = unitOf(batch);
          titles = (records ?? titlesIn(packed!, text)).map((old, index) =>
            renamed(old, rename, passed + Math.floor(index / size)),
          );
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
          packed: isPacked ? repack(packed, text, titles) : undefined,
          omitted: batch.omitted,
          paired: batch.paired,
        };
      }
    },
  };
}
