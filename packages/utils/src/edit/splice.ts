import { type RecordFields, SeqError, SeqRecord } from '@seq/core';
import { requireResidues } from '@seq/core/toolkit';
import { toRecord } from '../record.js';
import { addReferences, checkSameKind, embed } from './embed.js';
import { mutate, type Mutation } from './mutate.js';
import type { EditOptions } from './retranslate.js';

function toInsert(given: string | RecordFields, host: SeqRecord): SeqRecord {
  const insert = typeof given === 'string' ? new SeqRecord({ residues: given, alphabet: host.alphabet }, false) : toRecord(given);
  requireResidues(insert);
  checkSameKind(host, insert);
  return insert;
}

/** Adds the features, references and scores of `insert`, whose residues `host` already has at `start`. */
function adopt(host: SeqRecord, insert: SeqRecord, start: number, options: EditOptions): SeqRecord {
  const references = [...(host.annotations.references ?? [])];
  const added = addReferences(references, embed(insert, start, host.length, options));
  const later = host.features.findIndex(({ type, parts }) => type !== 'source' && (parts[0]?.start ?? 0) >= start);
  const at = later < 0 ? host.features.length : later;
  const quality = host.quality?.slice();
  if (insert.quality) quality?.set(insert.quality, start - 1);
  return host.with({
    features: [...host.features.slice(0, at), ...added, ...host.features.slice(at)],
    annotations: references.length > 0 ? { ...host.annotations, references } : host.annotations,
    quality,
  });
}

/**
 * Puts residues before `position`; one past the end appends. A feature around that place grows, and later ones move.
 * If what is inserted is a record, its features, references and scores come with it.
 */
export function insertAt(
  record: RecordFields,
  position: number,
  residues: string | RecordFields,
  options: EditOptions = {},
): SeqRecord {
  const host = toRecord(record);
  const insert = toInsert(residues, host);
  requireResidues(host);
  if (!Number.isInteger(position) || position < 1 || position > host.length + 1)
    throw new SeqError('out-of-range', `the position ${position} is not within 1..${host.length + 1}`, { record: host.id });
  return adopt(mutate(host, { position, length: 0, residues: insert.residues }, options), insert, position, options);
}

/**
 * Puts other residues in place of `start` to `end`. A string of the same length is a substitution, which leaves features where
 * they are. Anything else is a deletion and then an insertion; across the origin of a circle, the new residues go at the end.
 */
export function replaceRange(
  record: RecordFields,
  start: number,
  end: number,
  residues: string | RecordFields,
  options: EditOptions = {},
): SeqRecord {
  const host = toRecord(record);
  const insert = toInsert(residues, host);
  const { length } = host.subseq(start, end);
  const wrapped = start > end ? end : 0;
  const unwrapped = length - wrapped;
  const mutations: Mutation[] = [];
  if (typeof residues === 'string' && residues.length === length) {
    mutations.push(
      { position: start, residues: residues.slice(0, unwrapped) },
      { position: 1, length: wrapped, residues: residues.slice(unwrapped) },
    );
    return mutate(host, mutations, options);
  }
  mutations.push(
    { position: start, length: unwrapped },
    { position: start, length: 0, residues: insert.residues },
    { position: 1, length: wrapped },
  );
  return adopt(mutate(host, mutations, options), insert, start - wrapped, options);
}

/** Takes out `start` to `end`, across the origin of a circle if the start is after the end. Features shrink, are clipped, or move. */
export function deleteRange(record: RecordFields, start: number, end: number, options: EditOptions = {}): SeqRecord {
  return replaceRange(record, start, end, '', options);
}
