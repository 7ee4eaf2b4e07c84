import { type Annotations, type Feature, SeqError, SeqRecord, translateFeature, type WarningOptions } from '@seq/core';
import { describeFeature, groupBy, report, wrongShape } from '@seq/core/toolkit';
import { toRecord } from '../input.js';
import { type OveAnnotation, type OveData, readId } from './ove-data.js';
import { editedFeature, newFeature } from './ove-feature.js';
import { annotationsOf } from './to-ove.js';

/** Options for `fromOpenVectorEditor`. */
export interface FromOveOptions extends WarningOptions {
  /** The record that was given to `toOpenVectorEditor`. It supplies what the editor cannot hold, such as the header. */
  readonly original?: SeqRecord;
}

type Warn = (reason: string) => void;

/** Qualifiers whose values hold positions, which the editor does not move. */
const PLACED = ['transl_except', 'anticodon', 'rpt_unit_range', 'tag_peptide'];

function annotationsIn({ features, primers, parts }: OveData): OveAnnotation[] {
  const typed = (list: OveData['features'], type: string): OveAnnotation[] =>
    Object.values(list ?? {}).map((each) => ({ ...each, type }));
  return [...Object.values(features ?? {}), ...typed(primers, 'primer_bind'), ...typed(parts, 'misc_feature')];
}

/** Only a range that covered everything can be followed, since the editor does not say what it did. */
function followedHeader({ annotations, length: oldLength }: SeqRecord, length: number, warn: Warn): Annotations {
  const { contig, region, references, ...kept } = annotations;
  if (contig || region) warn('CONTIG and REGION no longer hold, and are removed');
  const followed = references?.map(({ ranges, ...rest }) => {
    if (!ranges?.length) return rest;
    if (ranges.length === 1 && ranges[0]![0] === 1 && ranges[0]![1] === oldLength)
      return { ...rest, ranges: [[1, length] as const] };
    warn("a reference's range of residues may no longer hold, and is removed");
    return rest;
  });
  return { ...kept, ...(followed && { references: followed }) };
}

/** The record without its features. */
function bareRecord(data: OveData, original: SeqRecord | undefined, warn: Warn): SeqRecord {
  const residues = data?.isProtein ? data.proteinSequence : data?.sequence;
  if (typeof residues !== 'string')
    throw wrongShape("the editor's sequenceData, such as { sequence: 'ACGT', features: [] }", data);
  const fields = { id: data.name, description: data.description ?? original?.description, circular: Boolean(data.circular) };
  if (!original) return new SeqRecord({ ...fields, residues, alphabet: data.isProtein ? 'protein' : data.isRna ? 'rna' : 'dna' });
  const record = original.with({ ...fields, id: data.name ?? original.id, residues: original.residues, features: [] });
  if (residues === original.residues) return record;
  if (original.quality || original.trace) warn('quality scores and the trace no longer fit the residues, and are removed');
  const annotations = followedHeader(original, residues.length, warn);
  return record.with({ residues, annotations, quality: undefined, trace: undefined });
}

const isLocal = ({ parts }: Feature, { length }: SeqRecord): boolean =>
  parts.every(({ accession, end }) => !accession && end <= length);

/** Brings up to date what an edit of a feature's place or residues has made false. */
function refreshed(feature: Feature, record: SeqRecord, old: Feature, original: SeqRecord, warn: Warn): Feature {
  const hasMoved = feature.location !== old.location;
  if (hasMoved && !isLocal(old, original)) warn(`${describeFeature(old)}: its parts that were not on this sequence are removed`);
  for (const name of hasMoved ? PLACED.filter((placed) => feature.has(placed) && feature.get(placed) === old.get(placed)) : []) {
    warn(`${describeFeature(old)}: /${name} is removed, because the editor did not move it with the feature`);
    feature = feature.withQualifier(name);
  }
  if (!feature.has('translation') || record.alphabet === 'protein' || !isLocal(feature, record)) return feature;
  const reading = (cds: Feature, on: SeqRecord): string =>
    [cds.get('codon_start'), cds.get('transl_table'), isLocal(cds, on) && cds.residuesIn(on).toUpperCase()].join();
  if (reading(feature, record) === reading(old, original)) return feature;
  return feature.withQualifier('translation', translateFeature(record, feature).residues);
}

/**
 * The record in Open Vector Editor's `sequenceData`. With the `original`, whatever was not edited comes back exactly as it was,
 * and a `/translation` is made anew if its residues changed.
 */
export function fromOpenVectorEditor(data: OveData, options: FromOveOptions = {}): SeqRecord {
  if ('residues' in options) throw wrongShape('options such as { original: record }', options);
  const original = options.original && toRecord(options.original);
  const warn: Warn = (reason) => report(new SeqError('data-loss', reason, { record: data.name }), options);
  const record = bareRecord(data, original, warn);
  const sent = original?.features.map((feature, index) => ({
    feature,
    annotations: annotationsOf(feature, index, original),
    record: original,
  }));
  const byFeature = groupBy(annotationsIn(data), ({ id }) => sent?.[readId(id)?.index ?? -1]);
  const kept = (sent ?? []).flatMap((old) => {
    // The editor never saw a feature that has no place.
    if (old.annotations.length === 0) return old.feature;
    const pieces = byFeature.get(old)?.sort((a, b) => readId(a.id)!.piece - readId(b.id)!.piece);
    return pieces ? refreshed(editedFeature(old, pieces, record), record, old.feature, old.record, warn) : [];
  });
  const added = (byFeature.get(undefined) ?? []).map((annotation) => newFeature(annotation, record));
  return record.with({ features: [...kept, ...added] });
}
