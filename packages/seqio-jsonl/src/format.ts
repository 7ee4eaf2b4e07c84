import { type Alignment, type AlignmentFields, defineFormat, type Format, type RecordJSON, type SeqRecord } from '@seq/core';
import { kindOfFirstLine } from './head.js';
import { createJsonlParser } from './parser.js';
import { reviveAlignment, reviveRecord } from './revive.js';
import { alignmentSchema } from './schema/alignment.js';
import { recordSchema } from './schema/record.js';
import { createJsonlWriter } from './writer.js';

/** JSON Lines: one object a line, holding all that a `SeqRecord` does. `@seq/seqio-jsonl/schema.json` describes it. */
export const jsonl: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord>({
  name: 'jsonl',
  title: 'JSON Lines, the whole model',
  aliases: ['ndjson'],
  suffixes: ['.jsonl', '.ndjson'],
  detect: (head) => (kindOfFirstLine(head) === 'sequence' ? 'likely' : 'no'),
  createParser: (context) =>
    createJsonlParser(context, recordSchema, (data: RecordJSON, place) => reviveRecord(data, place, context)),
  createWriter: createJsonlWriter,
});

/** JSON Lines with an alignment on each line. Like the format for records, it is named `jsonl`. */
export const alignmentJsonl: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment>({
  name: 'jsonl',
  title: 'JSON Lines, the whole model',
  kind: 'alignment',
  aliases: ['ndjson'],
  suffixes: ['.jsonl', '.ndjson'],
  detect: (head) => (kindOfFirstLine(head) === 'alignment' ? 'likely' : 'no'),
  createParser: (context) =>
    createJsonlParser(context, alignmentSchema, (data: AlignmentFields, place) => reviveAlignment(data, place, context)),
  createWriter: createJsonlWriter,
});
