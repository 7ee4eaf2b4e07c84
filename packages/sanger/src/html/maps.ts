import { Feature, locationFromParts, type SeqRecord } from '@seq/core';
import { grouped } from '@seq/core/toolkit';
import { featureMap } from '@seq/plot';
import { findingsOf, isVariant, placeText } from '../report/words.js';
import type { Stretch, Verification } from '../results.js';
import { COLOURS, WIDTH } from './markup.js';
import { drawReach, piecesOf } from './reach.js';

/** On a longer record a read would be a speck, so only the regions with reads are drawn. */
const LONGEST_WHOLE = 50_000;
const REGION_MARGIN = 500;
/** A colour that no type of feature has. */
const READ_COLOUR = '#9b8cf0';
const MOST_VIEWS = 24;
/** More reads or differences than this would crowd the features off the map. The chart under it has them all. */
const MOST_ON_MAP = 16;

const KEY =
  '<p class="quiet">Reads are violet on a map. In a chart, red marks are confident differences and orange ones doubtful.</p>';

/** The stretches to draw. */
function viewsOf(result: Verification): Stretch[] {
  const pieces = result.reads.flatMap((read) => (read.placed ? piecesOf(result, read) : []));
  const views: Stretch[] = [];
  for (const { reference, start, end } of pieces.sort((a, b) => a.reference - b.reference || a.start - b.start)) {
    const { length } = result.records.references[reference]!;
    const margin = length <= LONGEST_WHOLE ? length : REGION_MARGIN;
    const view = { reference, start: Math.max(1, start - margin), end: Math.min(length, end + margin) };
    const last = views.at(-1);
    if (last?.reference === reference && view.start <= last.end)
      views[views.length - 1] = { ...last, end: Math.max(last.end, view.end) };
    else views.push(view);
  }
  return views.length > 0 ? views : [{ reference: 0, start: 1, end: result.records.references[0]!.length }];
}

/** Reads and confident differences as features, each with its colour. */
function extrasOf(result: Verification, view: Stretch, record: SeqRecord): Map<Feature, string> {
  const isInView = ({ reference, start, end }: Stretch): boolean =>
    reference === view.reference && end >= view.start && start <= view.end;
  const featureOf = (type: string, label: string, part: { start: number; end: number; strand?: 1 | -1 }): Feature =>
    new Feature({ type, location: locationFromParts(part, record), qualifiers: [['label', label]] });
  const reads = result.reads.flatMap((read): [Feature, string][] => {
    if (!read.placed || read.reference !== view.reference || !piecesOf(result, read).some(isInView)) return [];
    const { name, start, end, strand } = read;
    return [[featureOf(strand > 0 ? 'forward read' : 'reverse read', name, { start, end, strand }), READ_COLOUR]];
  });
  const differences = findingsOf(result).flatMap((finding): [Feature, string][] => {
    const { reference, position, confident } = finding;
    const end = position + (isVariant(finding) ? Math.max(0, finding.ref.length - 1) : 0);
    const isRepeat = !isVariant(finding) && finding.kind === 'heterozygous-indel';
    if (!confident || isRepeat || !isInView({ reference, start: position, end })) return [];
    return [[featureOf('difference', `differs at ${placeText(result, finding)}`, { start: position, end }), COLOURS.bad]];
  });
  return new Map([reads, differences].filter(({ length }) => length <= MOST_ON_MAP).flat());
}

function drawMap(result: Verification, view: Stretch): string {
  const record = result.records.references[view.reference]!;
  const extras = extrasOf(result, view, record);
  const isWhole = view.start === 1 && view.end === record.length;
  return featureMap(record.with({ features: [...record.features, ...extras.keys()] }), {
    width: WIDTH,
    ...(isWhole ? record.circular && { height: 720 } : { range: view }),
    colors: (feature) => extras.get(feature),
    inlineStyle: false,
  });
}

/** For each record or region with reads, its map and the chart of their reach. */
export function drawMaps(result: Verification): string {
  const views = viewsOf(result);
  const maps = views.slice(0, MOST_VIEWS).map((view) => `<figure>${drawMap(result, view)}${drawReach(result, view)}</figure>\n`);
  const rest = views.length - maps.length;
  return (
    maps.join('') +
    KEY +
    (rest > 0 ? `<p class="quiet">Reads lie in ${grouped(rest)} more regions, which are not drawn.</p>` : '')
  );
}
