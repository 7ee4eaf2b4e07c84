import { type Feature, SeqError, type SeqRecord } from '@seq/core';
import { groupBy, requireResidues } from '@seq/core/toolkit';
import { toRecord } from '../input.js';
import { featureColor } from '../map/colours.js';
import { featureName } from '../map/kinds.js';
import { idOf, type OveAnnotation, type OveData, type OveRange } from './ove-data.js';
import { type Stretch, stretchesOf } from './stretches.js';

/** Stretches in the order of the plus strand, if one annotation can hold them: on one strand, and in order along it. */
function asOneAnnotation(stretches: readonly Stretch[], { length, circular }: SeqRecord): Stretch[] | undefined {
  const { strand } = stretches[0]!;
  const ascending = strand > 0 ? [...stretches] : stretches.toReversed();
  const first = ascending[0]!.start;
  const offsets = ascending.map(({ start }) => start - first + (start < first && circular ? length : 0));
  const isInOrder = offsets.every((offset, at) => at === 0 || offset > offsets[at - 1]!);
  const fits = offsets.at(-1)! + ascending.at(-1)!.length <= length;
  return isInOrder && fits && stretches.every((stretch) => stretch.strand === strand) ? ascending : undefined;
}

/** The name has a field of its own, so a `/label` that says the same is no note. */
function notesOf({ qualifiers }: Feature, name: string): OveAnnotation['notes'] {
  const others = qualifiers.filter(([key, value]) => key !== 'label' || value !== name);
  const groups = [...groupBy(others, ([key]) => key)];
  return Object.fromEntries(groups.map(([key, group]) => [key, group.map(([, value]) => value ?? true)]));
}

/** One annotation for a feature, or one for each stretch if it is trans-spliced, or none if it has no place. */
export function annotationsOf(feature: Feature, index: number, record: SeqRecord): OveAnnotation[] {
  const stretches = stretchesOf(feature, record, false);
  if (stretches.length === 0) return [];
  const unit = record.alphabet === 'protein' ? 3 : 1;
  const rangeOf = ({ start, length }: Stretch): OveRange => ({
    start: start * unit,
    end: (((start + length - 1) % record.length) + 1) * unit - 1,
  });
  const whole = asOneAnnotation(stretches, record);
  const name = featureName(feature) || feature.type;
  return (whole ? [whole] : stretches.map((stretch) => [stretch])).map((group, piece) => {
    const locations = group.map(rangeOf);
    const { strand } = group[0]!;
    return {
      id: idOf(index, piece),
      name,
      type: feature.type,
      start: locations[0]!.start,
      end: locations.at(-1)!.end,
      strand,
      forward: strand > 0,
      ...(feature.strandMark && { arrowheadType: 'NONE' }),
      ...(locations.length > 1 && { locations }),
      color: featureColor(feature),
      notes: notesOf(feature, name),
    };
  });
}

/** A record as Open Vector Editor's `sequenceData`. `fromOpenVectorEditor` is its inverse. */
export function toOpenVectorEditor(record: SeqRecord): OveData<OveAnnotation[]> {
  record = toRecord(record);
  requireResidues(record);
  const { id, description, residues, circular, alphabet } = record;
  const isProtein = alphabet === 'protein';
  if ((isProtein ? /[^a-z*]/i : /[^a-z]/i).test(residues))
    throw new SeqError('unsupported', 'Open Vector Editor drops gaps, which would move the features; remove them first', {
      record: id,
    });
  const annotations = record.features.flatMap((feature, index) => annotationsOf(feature, index, record));
  // The editor's primers have no parts.
  const isPrimer = ({ type, locations }: OveAnnotation): boolean => type === 'primer_bind' && !locations;
  return {
    name: id,
    description,
    circular,
    ...(isProtein ? { isProtein, proteinSequence: residues } : { sequence: residues }),
    ...(alphabet === 'rna' && !/t/i.test(residues) && { isRna: true }),
    features: annotations.filter((annotation) => !isPrimer(annotation)),
    primers: annotations.filter(isPrimer),
  };
}
