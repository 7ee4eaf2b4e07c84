// From a feature to its lines.
import { type Feature, formatLocation, type Qualifier } from '@seq/core';
import { isTranscript } from '../keys.js';
import type { UniqueNames } from '../lists.js';
import { hullOf, isOrder, locationOf, sameStretches, type Segment } from '../segment.js';
import { encodeAttributes } from './attributes.js';
import { escapeText } from './escape.js';
import type { Entry } from './family.js';
import { type Hints, hintsOf } from './hints.js';
import { linksOf } from './links.js';
import { OWN_SOURCE } from './options.js';
import { byPosition, type Circle, runsOneWay, wrap } from './origin.js';
import { phasesOf } from './placement.js';
import type { Attributes } from './row.js';
import { keyOf, meaningOf } from './types.js';

/** The sequence that lines are written for. */
export interface Target {
  /** Escaped. */
  readonly seqid: string;
  readonly circle: Circle;
  readonly isProtein: boolean;
  readonly ids: UniqueNames;
  /** The feature whose line stands for the whole sequence. */
  readonly landmark?: Entry;
}

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** A first attribute `score` of a line in another program's manner goes back to column 6. */
function splitScore(attributes: Attributes, isExact: boolean): [score: string, pairs: string[]] {
  let score = '.';
  const pairs: string[] = [];
  for (const [name, values] of attributes) {
    if (!isExact && name === 'score' && pairs.length === 0 && values.length === 1 && NUMBER.test(values[0]!)) score = values[0]!;
    else pairs.push(`${name}=${values.map(escapeText).join(',')}`);
  }
  return [score, pairs];
}

/** The qualifiers less the one that column 3 stands for. */
function withoutType({ qualifiers }: Feature, { type }: Hints): readonly Qualifier[] {
  return qualifiers[0]?.[0] === 'so_type' && qualifiers[0][1] === type && !meaningOf(type) ? qualifiers.slice(1) : qualifiers;
}

function openEnds({ start, end, partialStart, partialEnd }: Segment): string[] {
  return [...(partialStart ? [`start_range=.,${start}`] : []), ...(partialEnd ? [`end_range=${end},.`] : [])];
}

/** The lines of one feature: one for each part or, for a spliced RNA, one for the whole with a line for each exon. */
export function linesOf(entry: Entry, { seqid, circle, isProtein, ids, landmark }: Target): string {
  const { feature, segments, type, exons } = entry;
  const { location, type: key } = feature;
  const hints = hintsOf(feature);
  const isInOrder = sameStretches(byPosition(segments, circle), segments);
  const isRna = isTranscript(key);
  const stated = isRna ? exons.flatMap((exon) => exon.segments) : [];
  const exonsAgree = stated.length === 0 || sameStretches(byPosition(stated, circle), segments);
  const isSpliced = isRna && segments.length > 1 && !isOrder(location);
  const isOneLine = isSpliced && isInOrder && exonsAgree && runsOneWay(segments);
  const own = isOneLine ? [hullOf(segments)] : segments;
  const { lines, isExact } = encodeAttributes(feature, linksOf(entry), own.length, hints && withoutType(feature, hints));
  const source = hints && (!isExact || lines[0]!.has('qualifier_list')) ? escapeText(hints.source) || '.' : OWN_SOURCE;

  const shared: string[] = [];
  const isPlainLandmark = entry === landmark && !isExact;
  if (keyOf(type, undefined, isExact) !== key && !isPlainLandmark && (key || isExact)) shared.push(`gbkey=${escapeText(key)}`);
  if (entry === landmark && circle) shared.push('Is_circular=true');
  if (isOrder(location)) shared.push('is_ordered=true');
  const text = formatLocation(location);
  const needsText = formatLocation(locationOf(wrap(segments, circle), isOrder(location) ? 'order' : 'join')) !== text;
  const exonsFallShort = stated.length > 0 && (!exonsAgree || /[<>]/.test(text));

  const codonStart = feature.get('codon_start');
  const phases = key === 'CDS' ? phasesOf(location, segments, codonStart === '2' ? 1 : codonStart === '3' ? 2 : 0) : [];
  const line = (
    head: string,
    { start, end, strand }: Segment,
    score: string,
    phase: number | string,
    pairs: string[],
  ): string => {
    const mark = strand < 0 ? '-' : (hints?.strand ?? (isProtein ? '.' : '+'));
    return `${seqid}\t${head}\t${start}\t${end}\t${score}\t${mark}\t${phase}\t${pairs.join(';') || '.'}\n`;
  };
  const columns = lines.map((attributes) => splitScore(attributes, isExact));
  const isNumbered = own.length > 1 && (!isInOrder || !runsOneWay(segments));
  let output = '';
  own.forEach((segment, at) => {
    const [score, pairs] = columns[at] ?? columns[0]!;
    const more = [...(isNumbered ? [`part=${at + 1}`] : []), ...openEnds(segment)];
    // On every line, the text of a long join would grow with the square of its parts.
    if (at === 0 && (needsText || exonsFallShort)) more.push(`insdc_location=${escapeText(text)}`);
    output += line(
      `${source}\t${escapeText(type)}`,
      segment,
      score,
      key === 'CDS' ? (phases[at] ?? 0) : '.',
      pairs.concat(shared, more),
    );
  });
  if (!isSpliced || stated.length > 0) return output;
  segments.forEach((segment, at) => {
    const pairs = [`ID=${escapeText(ids.take(`${entry.id}.exon${at + 1}`))}`, `Parent=${escapeText(entry.id!)}`, 'derived=true'];
    output += line(`${OWN_SOURCE}\texon`, segment, '.', '.', pairs.concat(openEnds(segment)));
  });
  return output;
}
