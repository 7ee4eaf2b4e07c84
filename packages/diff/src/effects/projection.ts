// What edits do to old features where the new side has none to compare them with.
import {
  type Feature,
  formatLocation,
  locationFromParts,
  type LocationPart,
  locationParts,
  parseLocation,
  type Qualifier,
  type SeqRecord,
} from '@seq/core';
import { isPseudo } from '@seq/core/toolkit';
import { modulo } from '../collections.js';
import { attempt, encodedProtein, type Entry, type Located, type Place } from '../features/entry.js';
import type { Lifter } from '../features/lift.js';
import { editNumbers } from '../features/track.js';
import type { Damage, EditEffect } from '../results.js';
import { nameWithTranscript, otherTerms, type Outcome, proteinDetails, proteinTerms } from '../words.js';
import { compareProteins, withStop } from './protein.js';
import { brokenSites } from './splice-sites.js';

/** How far past the end of a CDS a new stop is looked for. */
const READ_ON = 3000;
const MOST_VARIANTS = 6;

/** A `/transl_except` follows its codon, and goes if that was edited. */
function carried(qualifier: Qualifier, lifter: Lifter): Qualifier[] {
  const [, place, rest] =
    (qualifier[0] === 'transl_except' && /^\(pos:(.+)(,aa:\w+\))$/.exec(qualifier[1]?.replace(/\s/g, '') ?? '')) || [];
  const lifted = place && attempt(() => lifter.lift(locationParts(parseLocation(place)), false));
  if (!lifted) return qualifier[0] === 'translation' ? [] : [qualifier];
  const location = lifted.edits.length === 0 && attempt(() => locationFromParts(lifted.parts));
  return location ? [[qualifier[0], `(pos:${formatLocation(location)}${rest}`]] : [];
}

/** The parts with the bases that follow the last one. On a circle they go round the origin, but stop short of the first part. */
function readOn(parts: readonly LocationPart[], { length, circular }: SeqRecord): LocationPart[] {
  const last = parts.at(-1)!;
  const toEdge = last.strand > 0 ? length - last.end : last.start - 1;
  const toFirst = modulo(last.strand > 0 ? parts[0]!.start - last.end - 1 : last.start - parts[0]!.end - 1, length);
  const wanted = Math.min(READ_ON, circular ? toFirst : toEdge);
  const [room, rest] = [Math.min(wanted, toEdge), wanted - toEdge];
  const longer = last.strand > 0 ? { ...last, end: last.end + room } : { ...last, start: last.start - room };
  const beyond = last.strand > 0 ? { ...last, start: 1, end: rest } : { ...last, start: length - rest + 1, end: length };
  return [...parts.slice(0, -1), longer, ...(rest > 0 ? [beyond] : [])];
}

function lacksStart({ feature }: Entry, lifter: Lifter): boolean {
  const first = feature.parts[0]!;
  if (first.accession || (first.strand > 0 ? first.partialStart : first.partialEnd)) return false;
  const start = first.strand > 0 ? first.start : first.end;
  return lifter.lift([{ ...first, start, end: start }], false).parts.length === 0;
}

function proteinOutcome(older: Entry, lifter: Lifter, record: SeqRecord): Outcome {
  const { target } = older.places[0];
  const qualifiers = older.feature.qualifiers.flatMap((qualifier) => carried(qualifier, lifter));
  function at(where: readonly LocationPart[]): Located | undefined {
    const feature = attempt((): Feature => older.feature.with({ location: locationFromParts(where), qualifiers }));
    return feature && { feature, record, recordIndex: target! };
  }
  const hasStop = (cds: Located): boolean => withStop(cds, encodedProtein(cds) ?? '').includes('*');
  // An unknown codon in the place of the start or the stop may well be one.
  const mayStop = (cds: Located): boolean => hasStop(cds) || Boolean(encodedProtein(cds)?.endsWith('X'));
  function hasStart({ parts: where }: Place): boolean {
    const cds = at(where);
    return Boolean(cds && /^[MX]/.test(encodedProtein(cds) ?? ''));
  }
  // A stretch that replaced the first codons may have a start of its own, just where the old one was.
  const isStartGone = lacksStart(older, lifter);
  const started = isStartGone
    ? older.places.findLast(hasStart)
    : older.places.length > 1
      ? older.places.find(hasStart)
      : undefined;
  const { parts } = started ?? older.places[0];
  const same = at(parts);
  if (!same) return {};
  // With no start there is no frame to read in, and so no protein to describe.
  if (isStartGone && !started) return { damage: ['start-lost'] };
  const newer = mayStop(same) || !hasStop(older) ? same : (at(readOn(parts, record)) ?? same);
  return compareProteins(older, newer, { lifter, isEdited: true, moved: [] });
}

/** What the new sequence makes of an old feature, whatever it is annotated with. */
export function outcomeOf(older: Entry, lifter: Lifter, news: readonly SeqRecord[]): Outcome {
  const { feature, record, places } = older;
  const { parts, edits, isCut, target } = places[0];
  if (isCut) return { damage: ['interrupted'] };
  if (edits.length === 0) return {};
  if (parts.length === 0) return { damage: ['deleted'] };
  const isCoding = feature.type === 'CDS' && record.alphabet !== 'protein' && !isPseudo(feature);
  return isCoding ? proteinOutcome(older, lifter, news[target!]!) : {};
}

function described(outcome: Outcome): string {
  const protein = outcome.protein && proteinTerms(outcome).join(', ') + proteinDetails(outcome.protein, MOST_VARIANTS);
  return [...otherTerms(outcome), ...(protein ? [protein] : [])].join(', ');
}

/** What the edits of a lifter's chains do to each feature that they touch. */
export function effectsOn(olds: readonly Entry[], lifter: Lifter, news: readonly SeqRecord[]): EditEffect[] {
  return olds.flatMap((older) => {
    const { feature, record, index, places } = older;
    if (feature.type === 'source') return [];
    const sites = brokenSites(older, lifter, news);
    const edits = editNumbers([...places[0].edits, ...sites.flatMap((site) => site.edits)]);
    if (edits.length === 0 && !places[0].isCut) return [];
    const { protein, damage: own = [] } = outcomeOf(older, lifter, news);
    const damage: Damage[] = [...new Set([...own, ...sites.map((site) => site.damage)])];
    const outcome = { ...(protein && { protein }), ...(damage.length > 0 && { damage }) };
    return {
      feature: index,
      name: nameWithTranscript(record, feature) || feature.type,
      edits,
      ...outcome,
      description: described(outcome),
    };
  });
}
