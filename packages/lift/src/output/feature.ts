import { Feature, formatLocation, type Qualifier, SeqError, translateFeature } from '@seq/core';
import { isPseudo, isTranscriptKey } from '@seq/core/toolkit';
import { skipOf, tableOf } from '../coding/guide.js';
import { isGap } from '../features/kinds.js';
import { type Span } from '../molecule.js';
import type { Placement, Traveller } from '../placement.js';
import type { LiftOptions } from '../results.js';
import { locationOf, type Shape } from '../shape.js';
import { withoutOldIdentifiers } from './identifiers.js';
import { movedQualifiers } from './qualifiers.js';

/** A feature without a strand stays on the plus strand, however its bases are turned. */
function unturned(feature: Feature, placement: Placement): Placement {
  const isUnstranded = isGap(feature) || (!!feature.strandMark && feature.type !== 'CDS');
  if (!isUnstranded || placement.spans.some(({ strand }) => strand > 0)) return placement;
  const spans = placement.spans.map(({ from, to }): Span => ({ strand: 1, from: -to, to: -from })).reverse();
  return { ...placement, spans, open5: placement.open3, open3: placement.open5 };
}

/** Without the marks of a pseudogene, and without the words in which NCBI's notes say what broke it. */
function withoutPseudo(qualifiers: readonly Qualifier[]): Qualifier[] {
  return qualifiers.flatMap(([name, value]): Qualifier[] => {
    const text = name === 'note' && value ? value.replace(/^((frameshifted|internal stop)(; |$))+/, '') : value;
    return name === 'pseudo' || name === 'pseudogene' || (value && !text) ? [] : [[name, text]];
  });
}

function terminator(placement: Placement, length: number): Qualifier {
  const last = placement.spans.at(-1)!;
  const codon = locationOf({
    molecule: placement.molecule,
    spans: [{ ...last, from: last.to - length + 1 }],
    open5: false,
    open3: false,
  });
  return ['transl_except', `(pos:${formatLocation(codon)},aa:TERM)`];
}

/** A CDS that could not be checked may not be translatable either. */
function tryTranslating(feature: Feature, { molecule }: Shape, table: number): string | undefined {
  try {
    return translateFeature(molecule.record, feature, { table }).residues;
  } catch (error) {
    if (error instanceof SeqError) return undefined;
    throw error;
  }
}

/** The new protein. Where the old one was not what its codons say, as with RNA editing, unchanged codons keep their meaning. */
function proteinOf(feature: Feature, traveller: Traveller, placement: Placement): string | undefined {
  const table = tableOf(feature, undefined);
  const protein = tryTranslating(feature, placement, table);
  if (!protein) return undefined;
  const given = traveller.feature.get('translation');
  if (!given || !traveller.feature.has('exception') || traveller.absent > 0) return protein.includes('*') ? undefined : protein;
  const plain = tryTranslating(traveller.feature, traveller, table) ?? '';
  if (plain === protein) return given;
  if (plain === given) return protein.includes('*') ? undefined : protein;
  if (plain.length !== protein.length || given.length > plain.length) return undefined;
  const edited = Array.from(given, (letter, index) => (protein[index] === plain[index] ? letter : protein[index])).join('');
  return edited.includes('*') ? undefined : edited;
}

/** Gives a qualifier one value, where it stands or else at the end. */
function put(qualifiers: Qualifier[], name: string, value: string): void {
  const at = qualifiers.findIndex(([key]) => key === name);
  qualifiers[at < 0 ? qualifiers.length : at] = [name, value];
}

/** Sets the qualifiers that say how a CDS is read. */
function setFrame(qualifiers: Qualifier[], old: Feature, { frame, lost5 }: Placement, table: number | undefined): void {
  const skip = frame?.skip ?? skipOf(old, lost5);
  if (skip > 0 || old.has('codon_start')) put(qualifiers, 'codon_start', `${skip + 1}`);
  if (table !== undefined && tableOf(old, table) !== tableOf(old, undefined)) put(qualifiers, 'transl_table', `${table}`);
}

function translated(feature: Feature, traveller: Traveller, placement: Placement, note: (reason: string) => void): Feature {
  const old = traveller.feature;
  const isExcused = old.has('exception') && placement.status !== 'broken' && !isPseudo(old);
  if (!placement.frame && !isExcused) return feature;
  const protein = proteinOf(feature, traveller, placement);
  if (!protein && old.has('exception')) note('/translation is removed, as its /exception keeps it from being made anew');
  return protein ? new Feature({ ...feature, qualifiers: [...feature.qualifiers, ['translation', protein]] }) : feature;
}

/** The feature at its new place. `note` hears of each qualifier that could not follow. */
export function buildFeature(
  traveller: Traveller,
  placement: Placement,
  options: LiftOptions,
  note: (reason: string) => void,
): Feature {
  const { feature: old } = traveller;
  const { type, source, soType, assumed } = old;
  const followed = movedQualifiers(traveller, placement, note);
  const moved = placement.isRevived ? withoutPseudo(followed) : followed;
  const qualifiers = options.keepIds ? moved : withoutOldIdentifiers(moved);
  if (placement.frame?.shortStop) qualifiers.push(terminator(placement, placement.frame.shortStop));
  if (placement.status === 'broken' && !isPseudo(old) && (type === 'CDS' || type === 'gene' || isTranscriptKey(type))) {
    qualifiers.push(['pseudo', null], ['note', `broken: ${placement.reasons.join('; ')}`]);
  }
  if (type === 'CDS') setFrame(qualifiers, old, placement, options.table);
  const shape = unturned(old, placement);
  const strandMark = shape.spans[0]!.strand > 0 ? old.strandMark : undefined;
  const feature = new Feature({
    type,
    location: locationOf(shape, old.location),
    qualifiers,
    source,
    soType,
    strandMark,
    assumed: options.table === undefined ? assumed : assumed?.filter((name) => name !== 'transl_table'),
  });
  return type === 'CDS' ? translated(feature, traveller, placement, note) : feature;
}
