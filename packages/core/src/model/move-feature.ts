import { type MovedLocation, moveLocation, type MoveOptions } from '../edit/move-location.js';
import { mapRange, type Span } from '../edit/position-map.js';
import type { ErrorCode } from '../error.js';
import { formatLocation } from '../location/format.js';
import { tryLocation } from '../location/parse.js';
import type { LocationPart } from '../location/parts.js';
import type { Layout } from './annotations.js';
import type { FeatureFields, FeatureView, Qualifier } from './feature-fields.js';
import { describeFeature } from './feature-id.js';
import type { Sequence } from './sequence.js';

/** A `Feature`, described by its shape because that class imports this file. */
interface Movable<F> extends FeatureView {
  readonly parts: LocationPart[];
  has(name: string): boolean;
  with(changes: Partial<FeatureFields>): F;
  withQualifier(name: string, ...values: (string | null)[]): F;
}

/** What an edit does to positions and residues. */
interface Change extends MoveOptions {
  /** The record as it was before the edit. */
  readonly record: Sequence;
  /** Whether any residue in a span was substituted. */
  readonly differs?: (span: Span) => boolean;
  readonly warn: (code: ErrorCode, reason: string) => void;
}

/** An edit, as features of the class `F` need to know it. */
export interface Edit<F> extends Change {
  /** Deals with a feature whose `/translation` may no longer hold. Without it, the qualifier is removed. */
  readonly retranslate?: (moved: F, old: F) => F;
}

const isIntact = ({ resized, spans }: MovedLocation, edit: Change): boolean =>
  !resized && !spans.some((span) => edit.differs?.(span));

const PLACED = ['transl_except', 'anticodon', 'rpt_unit_range', 'tag_peptide'];
const DIRECTIONS = ['left', 'right', 'LEFT', 'RIGHT'];

/** A `source` that covers the whole record goes on doing so, on the same strand. */
function wholeSource(type: string, [part, other]: LocationPart[], edit: Change): string | undefined {
  if (type !== 'source' || edit.embedded || !edit.length || other || part?.accession) return undefined;
  if (part?.start !== 1 || part.end !== edit.oldLength) return undefined;
  const [first, second] = mapRange(edit, 1, part.end);
  const isCut = (clipped: boolean): boolean => !edit.circular && (clipped || !!second);
  const open = [part.partialStart || isCut(first?.from !== 1), part.partialEnd || isCut(first?.to !== part.end)];
  if (edit.flipped) open.reverse();
  const whole = `${open[0] ? '<' : ''}1..${open[1] ? '>' : ''}${edit.length}`;
  return part.strand > 0 ? whole : `complement(${whole})`;
}

function moveQualifier(qualifier: Qualifier, edit: Change, warn: Change['warn']): Qualifier | undefined {
  const [name, value] = qualifier;
  if (!value) return qualifier;
  if (name === 'direction' && edit.flipped) return [name, DIRECTIONS[DIRECTIONS.indexOf(value) ^ 1] ?? value];
  // The older /rpt_unit holds either a range or the repeat's bases.
  if (!PLACED.includes(name) && !(name === 'rpt_unit' && /^\d/.test(value))) return qualifier;
  const isCodon = name === 'transl_except' || name === 'anticodon';
  const [, head = '', text = value, tail = ''] = /^(\(\s*pos:)([^]+)(,\s?aa:[^]*)$/.exec(value) ?? [];
  const location = tryLocation(text);
  if (!location) {
    warn('invalid-location', `/${name} holds no location, and is left as it was`);
    return qualifier;
  }
  const moved = moveLocation(location, edit, name.startsWith('rpt'));
  if (moved.location && (isCodon ? isIntact(moved, edit) : !/[<>]/.test(formatLocation(moved.location)) || !moved.resized))
    return [name, head + formatLocation(moved.location) + tail];
  if (moved.location) warn('data-loss', `/${name} is removed, because its residues changed`);
  return undefined;
}

/** GFF3's `Target` and `Gap` align a feature base for base, so they do not hold once its length changes. */
function withoutAlignment(qualifiers: readonly Qualifier[], warn: Change['warn']): readonly Qualifier[] {
  const kept = qualifiers.filter(([name]) => name !== 'Target' && name !== 'Gap');
  if (kept.length < qualifiers.length) warn('data-loss', 'its /Target and any /Gap are removed, because its length changed');
  return kept;
}

/** The plus strand has one spelling and the minus strand two, so a hint keeps the rarer one for a flip back. */
function flippedLayout({ location, layout }: FeatureView, parts: LocationPart[]): Layout | undefined {
  const { complementEach, ...others } = layout ?? {};
  if ('parts' in location && parts.every(({ strand }) => strand < 0)) return { ...others, complementEach: true };
  return complementEach && Object.keys(others).length === 0 ? undefined : layout && others;
}

/** A feature after an edit, or nothing if all its residues are gone. */
export function moveFeature<F extends Movable<F>>(feature: F, edit: Edit<F>): F | undefined {
  const warn: Change['warn'] = (code, reason) => edit.warn(code, `${describeFeature(feature)}: ${reason}`);
  const { parts } = feature;
  const whole = wholeSource(feature.type, parts, edit);
  if (whole) return feature.with({ location: whole });
  const isBeyond = ({ start, end, accession }: LocationPart): boolean => !accession && Math.min(start, end) > edit.oldLength;
  if (parts.length > 0 ? parts.every(isBeyond) : feature.location.kind === 'unparsed') {
    warn('invalid-location', 'its location is not on the sequence, and is left as it was');
    return feature;
  }
  const isGap = /^(assembly_)?gap$/.test(feature.type);
  // A reading frame or an alignment has a direction, whatever the file's mark says.
  const isUnstranded = isGap || (!!feature.strandMark && feature.type !== 'CDS' && !feature.has('Target'));
  const moved = moveLocation(feature.location, edit, isUnstranded, feature.layout?.complementEach);
  const { location, lostAtStart } = moved;
  if (!location) return undefined;
  const kept = moved.resized ? withoutAlignment(feature.qualifiers, warn) : feature.qualifiers;
  const qualifiers = kept.map((qualifier) => moveQualifier(qualifier, edit, warn)).filter((one) => !!one);
  let result = feature.with({
    location,
    qualifiers,
    strandMark: edit.flipped && !isUnstranded ? undefined : feature.strandMark,
    layout: edit.flipped && !isUnstranded ? flippedLayout(feature, parts) : feature.layout,
  });
  // A CDS on a protein has no reading frame to correct.
  if (lostAtStart % 3 && edit.record.alphabet !== 'protein' && (feature.type === 'CDS' || feature.has('codon_start'))) {
    const skipped = (Number(feature.get('codon_start')) || 1) - 1;
    result = result.withQualifier('codon_start', `${((skipped + 2 * lostAtStart) % 3) + 1}`);
  }
  if (feature.has('translation') && !isIntact(moved, edit)) {
    if (!edit.retranslate) warn('data-loss', '/translation is removed, because its residues changed');
    result = edit.retranslate?.(result, feature) ?? result.withQualifier('translation');
  }
  // Hints on layout may go by a qualifier's place in the list.
  return result.qualifiers.length === feature.qualifiers.length ? result : result.with({ layout: undefined });
}
