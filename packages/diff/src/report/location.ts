import { type Feature, formatLocation, type LocationPart, locationParts, parseLocation } from '@seq/core';
import { plural } from '@seq/core/toolkit';
import { fivePrime, threePrime } from '../features/place.js';
import { transcriptOf } from '../genes.js';
import { ascending } from '../parts.js';
import { listed, shortened } from '../words.js';
import { fromTo, type Line, type Room } from './line.js';
import { type Change, featureOf, prefixOf, recordOf, type Scene } from './scene.js';

const LONGEST_LOCATION = 56;

/** A location, with a long one told by its ends and its number of parts. */
export function briefLocation({ location, parts }: Feature): string {
  const text = formatLocation(location);
  const local = ascending(parts);
  if (text.length <= LONGEST_LOCATION || local.length === 0) return shortened(text, 2 * LONGEST_LOCATION);
  const ends = `${local[0]!.start}..${local.at(-1)!.end}`;
  const remote = parts.length > local.length ? ` (${parts.length - local.length} on other records)` : '';
  const noun = text.includes('order(') ? 'separate part' : 'part';
  return `${local.every(({ strand }) => strand < 0) ? `complement(${ends})` : ends} in ${plural(parts.length, noun)}${remote}`;
}

const overlaps = (a: LocationPart, b: LocationPart): boolean => a.start <= b.end && b.start <= a.end;

/** Whether parts follow one another along one strand of this record, as exons do. */
const isInOrder = (parts: readonly LocationPart[], strand: number): boolean =>
  parts.every(
    (part, at) => !part.accession && part.strand === strand && (at === 0 || fivePrime(part)! > fivePrime(parts[at - 1])!),
  );

/** The bounds that differ between two lists of exons, from 5' to 3'. */
function movedBounds(olds: readonly LocationPart[], news: readonly LocationPart[], nameOf: (at: number) => string): string[] {
  const found: string[] = [];
  function compare(bound: string, older: number | undefined, newer: number | undefined): void {
    if (older !== newer) found.push(`${bound} ${Math.abs(older!)} → ${Math.abs(newer!)}`);
  }
  for (let [was, is] = [0, 0]; was < olds.length || is < news.length;) {
    const [a, b] = [olds[was], news[is]];
    if (a && b && overlaps(a, b)) {
      compare(was + is === 0 ? 'start' : `${nameOf(is)} start`, fivePrime(a), fivePrime(b));
      compare(a === olds.at(-1) && b === news.at(-1) ? 'end' : `${nameOf(is)} end`, threePrime(a), threePrime(b));
      [was, is] = [was + 1, is + 1];
    } else if (a && (!b || fivePrime(a)! < fivePrime(b)!)) {
      found.push(`${a.start}..${a.end} left out`);
      was++;
    } else found.push(`${b!.start}..${b!.end} added as ${nameOf(is++)}`);
  }
  return found;
}

/** A change to a spliced feature, by the exons that it touches. Positions are those of the new record. */
function exonChanges(scene: Scene, change: Change, older: Feature, newer: Feature): string[] {
  const olds = change.expectedLocation ? locationParts(parseLocation(change.expectedLocation)) : older.parts;
  const news = newer.parts;
  const strand = news[0]?.strand ?? 1;
  if (Math.min(olds.length, news.length) < 2 || !isInOrder(olds, strand) || !isInOrder(news, strand)) return [];
  const exons = transcriptOf(recordOf(scene, change, 'new'), newer)?.exons;
  // A CDS may start in a later exon of its transcript.
  const skipped = exons?.findIndex((exon) => overlaps(exon, news[0]!)) ?? -1;
  return movedBounds(olds, news, (at) => (skipped < 0 ? `part ${at + 1}` : `exon ${skipped + at + 1}`));
}

export function locationLine(scene: Scene, change: Change, room: Room): Line {
  const [older, newer] = [featureOf(scene, change, 'old'), featureOf(scene, change, 'new')];
  const [was, is] = [prefixOf(scene, 'old', change.oldRecord!), prefixOf(scene, 'new', change.newRecord!)];
  const from = (text: string): string => (was === is ? '' : was) + text;
  const to = (text: string): string => (was === is ? '' : is) + text;
  const [before, after] = [from(formatLocation(older.location)), to(formatLocation(newer.location))];
  if (before === after)
    return ['location: ', ['changed', change.status === 'shifted' ? 'the same' : 'not moved with the sequence']];
  const bounds = change.status === 'shifted' ? [] : exonChanges(scene, change, older, newer);
  if (bounds.length > 0) return ['location: ', ['changed', listed(bounds, room.list)]];
  const briefs = [from(briefLocation(older)), to(briefLocation(newer))] as const;
  return [
    'location: ',
    ...(room.list < Infinity && briefs[0] !== briefs[1] ? fromTo(...briefs) : fromTo(before, after, room.text)),
  ];
}
