import { SeqError, type SeqRecord } from '@seq/core';
import { plural, wrongShape } from '@seq/core/toolkit';
import { toRecord } from '../input.js';
import { checkChoice, LEAST_WIDTH, type PlotOptions, type PlotRange, rangeWithin } from '../options.js';
import { lengthText, span } from '../svg/numbers.js';
import { Sheet, type Size } from '../svg/sheet.js';
import { drawCircular } from './circular.js';
import type { ColorOptions } from './colours.js';
import { cutsOf, type MapCutSite } from './cuts.js';
import type { Drawing } from './drawing.js';
import { drawLinear } from './linear.js';
import { legendOf, type Mark, marksOf, Omissions, withoutTwinGenes } from './marks.js';
import { noteOmissions } from './notes.js';

/** Options for `featureMap`. */
export interface FeatureMapOptions extends PlotOptions, ColorOptions {
  /** By default the record's topology, or `linear` for a range. */
  readonly shape?: 'circular' | 'linear';
  /** The residues to draw. */
  readonly range?: PlotRange;
  /** The feature types to draw, in any letter case. By default all but a `source` that covers the whole record. */
  readonly types?: readonly string[];
  /** With a height, the picture has exactly this size and the map is fitted into it. Both may then be as small as 100 pixels. */
  readonly height?: number;
  /** Restriction sites to label, such as `findUniqueCutters(record)` from `@seq/utils`. */
  readonly cutSites?: readonly MapCutSite[];
  /** The indices, in `record.features`, of the features to outline. */
  readonly selected?: readonly number[];
  /** False gives each feature of a genome an element of its own, so that it can be clicked. By default they share a few paths. */
  readonly mergeFeatures?: boolean;
}

/** The smallest circle that still has room for its lanes. Below that, the whole picture is scaled down. */
const LEAST_CIRCLE = 400;

function frameOf({ width = 960, height }: FeatureMapOptions): Size | undefined {
  if (height === undefined) return undefined;
  if ([width, height].every((pixels) => typeof pixels === 'number' && pixels >= 100 && pixels <= 20_000))
    return { width, height };
  throw wrongShape('a width and a height from 100 to 20000', { width, height });
}

function chooseMarks(placed: readonly Mark[], length: number, { types, range, selected }: FeatureMapOptions): Mark[] {
  const names = types && new Set([types].flat().map((type) => String(type).toLowerCase()));
  const isWanted = ({ feature, size }: Mark): boolean =>
    names ? names.has(feature.type.toLowerCase()) : feature.type !== 'source' || size < length;
  const inRange = ({ runs }: Mark): boolean => !range || runs.some(({ from, to }) => to >= range.start && from < range.end);
  const chosen = new Set([selected ?? []].flat());
  return withoutTwinGenes(placed.filter((mark) => isWanted(mark) && inRange(mark))).map((mark) =>
    chosen.has(mark.index) || chosen.has(mark.twinIndex ?? mark.index) ? { ...mark, isSelected: true } : mark,
  );
}

/** The sheet with the largest circle that fits. How far labels reach is known only once they are placed, so it takes a few tries. */
function fitted(draw: (size: number) => Sheet, width: number, height: number): Sheet {
  let size = Math.max(LEAST_CIRCLE, Math.min(width, height * 1.6));
  let sheet = draw(size);
  for (let tries = 0; tries < 3 && sheet.height > height && size > LEAST_CIRCLE; tries++) {
    size = Math.max(LEAST_CIRCLE, (size * (height - 140)) / (sheet.height - 130));
    sheet = draw(size);
  }
  return sheet;
}

/**
 * A record's features as SVG, on a circle or a line, from a plasmid to a genome. Labels never overlap: those without room are counted.
 * Each feature's arrow and label have its index in `record.features` as the attribute `data-feature`.
 */
export function featureMap(record: SeqRecord, options: FeatureMapOptions = {}): string {
  record = toRecord(record);
  const { id, length, description } = record;
  const { shape = record.circular && !options.range ? 'circular' : 'linear' } = options;
  checkChoice('shape', shape, ['circular', 'linear']);
  if (shape === 'circular' && options.range) throw new SeqError('invalid-argument', 'a range can only be drawn on a linear map');
  const range = rangeWithin(length, options.range, id);
  const frame = frameOf(options);
  const width = frame ? Math.max(frame.width, LEAST_WIDTH) : (options.width ?? 960);
  // SnapGene calls every file "Exported", and puts the name among the keywords.
  const name = options.title ?? ((id === 'Exported' && record.annotations.keywords?.[0]) || id);
  const isRound = shape === 'circular' && length > 0;
  const placed = length > 0 ? marksOf(record, isRound, options) : [];
  const marks = chooseMarks(placed, length, options);
  const cuts = cutsOf(options.cutSites ?? [], length);
  const drawing: Drawing = { record, name, marks, cuts, mayMerge: options.mergeFeatures ?? true, isFramed: Boolean(frame) };
  const extent = options.range ? `${span(range.start, range.end)} of ${lengthText(record)}` : lengthText(record);
  const unplaced = record.features.length - placed.length;

  function draw(size: number): Sheet {
    const sheet = new Sheet({ ...options, width });
    sheet.heading(name, [extent, record.circular && 'circular', description !== '.' && description]);
    const omissions = new Omissions();
    if (isRound) drawCircular(sheet, drawing, size, omissions);
    else drawLinear(sheet, drawing, range, omissions);
    if (record.alphabet !== 'protein') sheet.legend(legendOf(marks));
    sheet.note(marks.length === 0 && 'No features to draw.');
    sheet.note(unplaced > 0 && `Not drawn, for want of a place on this sequence: ${plural(unplaced, 'feature')}.`);
    noteOmissions(sheet, omissions);
    return sheet;
  }

  const sheet = frame && isRound ? fitted(draw, width, (frame.height * width) / frame.width) : draw(width);
  return sheet.finish(`Feature map of ${name}, ${extent}, with ${plural(marks.length, 'feature')}`, frame);
}
