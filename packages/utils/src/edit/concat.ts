import { type Annotations, type RecordFields, SeqError, type SeqRecord, type WarningOptions } from '@seq/core';
import { MAX_STRING_LENGTH, report, requireResidues } from '@seq/core/toolkit';
import { toRecord } from '../record.js';
import { addReferences, checkSameKind, embed } from './embed.js';

const LISTS = ['keywords', 'comments', 'crossReferences', 'secondaryAccessions', 'other'] as const;

/** Lists are put together without repeats. Any other field comes from the first record that has it. */
function mergeAnnotations(all: readonly Annotations[]): Annotations {
  const merged: Record<string, unknown> = {};
  for (const annotations of all) for (const [key, value] of Object.entries(annotations)) merged[key] ??= value;
  // A version belongs with the first record's accession.
  if (all[0]!.version === undefined) delete merged.version;
  for (const key of LISTS.filter((name) => merged[name])) {
    const seen = new Set<string>();
    merged[key] = all.flatMap((annotations) => {
      const fresh = (annotations[key] ?? []).filter((item: unknown) => !seen.has(JSON.stringify(item)));
      for (const item of fresh) seen.add(JSON.stringify(item));
      return fresh as unknown[];
    });
  }
  return merged;
}

function joinQualities(records: readonly SeqRecord[], length: number, warn: (reason: string) => void): Uint8Array | undefined {
  if (!records.some(({ quality }) => quality)) return undefined;
  if (records.some((record) => !record.quality && record.length > 0))
    return void warn('quality scores are removed, because not every record has them');
  const quality = new Uint8Array(length);
  let at = 0;
  for (const record of records) quality.set(record.quality ?? [], (at += record.length) - record.length);
  return quality;
}

/** One linear record of them all, under the first one's names, with every feature, reference and annotation. */
export function concat(records: Iterable<RecordFields>, options: WarningOptions = {}): SeqRecord {
  const all = Array.from(records, (record) => toRecord(record));
  const [first] = all;
  if (!first) throw new SeqError('invalid-argument', 'expected at least one record to concatenate, found none');
  const typical = all.find(({ alphabet }) => alphabet !== 'unknown') ?? first;
  let length = 0;
  for (const record of all) {
    requireResidues(record);
    checkSameKind(typical, record);
    length += record.length;
  }
  if (all.length === 1) return first.with({ circular: false });
  if (length > MAX_STRING_LENGTH) throw new SeqError('limit-exceeded', `${length} residues do not fit in a JavaScript string`);
  const warn = (reason: string): void => report(new SeqError('data-loss', reason, { record: first.id }), options);
  if (all.some(({ trace }) => trace)) warn('traces are removed, because they cannot be joined');

  let start = 1;
  const parts = all.map((record) => embed(record, (start += record.length) - record.length, length, options));
  const references = [...(parts[0]!.annotations.references ?? [])];
  const features = parts.flatMap((part, index) => (index === 0 ? part.features : addReferences(references, part)));
  return first.with({
    residues: all.map(({ residues }) => residues).join(''),
    alphabet: typical.alphabet,
    circular: false,
    features,
    annotations: {
      ...mergeAnnotations(parts.map(({ annotations }) => annotations)),
      ...(references.length > 0 && { references }),
    },
    quality: joinQualities(all, length, warn),
    trace: undefined,
  });
}
