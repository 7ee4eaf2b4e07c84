import {
  defineFormat,
  type Format,
  type ParseContext,
  type Place,
  recordFromJSON,
  type RecordJSON,
  type SeqRecord,
} from '@seq/core';
import { readLocation } from '@seq/core/toolkit';
import { kindOfFirstLine } from './head.js';
import { createJsonlParser } from './parser.js';
import { recordSchema } from './schema/record.js';
import { createJsonlWriter } from './writer.js';

function reviveRecord(data: RecordJSON, place: Place, context: ParseContext<SeqRecord>): SeqRecord {
  const setting = { ...place, length: data.length ?? data.residues.length, circular: data.circular ?? false };
  const features = data.features?.map((feature) => ({
    ...feature,
    location: readLocation(feature.location as string, setting, context),
  }));
  return recordFromJSON({ ...data, features });
}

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
