import { SeqError, type SeqRecord } from '@seq/core';
import { plural } from '@seq/core/toolkit';
import { checkChoice, type PlotOptions, type PlotRange, rangeWithin } from '../options.js';
import { lengthText, span } from '../svg/numbers.js';
import { Sheet } from '../svg/sheet.js';
import { drawCircular } from './circular.js';
import { drawLinear } from './linear.js';
import { legendOf, type Mark, marksOf, Omissions, withoutTwinGenes } from './marks.js';
import { noteOmissions } from './notes.js';

/** Options for `featureMap`. */
export interface FeatureMapOptions extends PlotOptions {
  /** By default the record's topology, or `linear` for a range. */
  readonly shape?: 'circular' | 'linear';
  /** The residues to draw. */
  readonly range?: PlotRange;
  /** The feature types to draw, in any letter case. By default all but a `source` that covers the whole record. */
  readonly types?: readonly string[];
}

/** A record's features as SVG, on a circle or a line, from a plasmid to a genome. Labels never overlap: those without room are counted. */
export function featureMap(record: SeqRecord, options: FeatureMapOptions = {}): string {
  const { id, length, description } = record;
  const { shape = record.circular && !options.range ? 'circular' : 'linear' } = options;
  checkChoice('shape', shape, ['circular', 'linear']);
  if (shape === 'circular' && options.range) throw new SeqError('invalid-argument', 'a range can only be drawn on a linear map');
  const range = rangeWithin(length, options.range, id);
  const sheet = new Sheet(options);
  // SnapGene calls every file "Exported", and puts the name among the keywords.
  const name = options.title ?? ((id === 'Exported' && record.annotations.keywords?.[0]) || id);
  const isRound = shape === 'circular' && length > 0;

  const types = options.types && new Set(options.types.map((type) => type.toLowerCase()));
  const isWanted = ({ feature, size }: Mark): boolean =>
    types ? types.has(feature.type.toLowerCase()) : feature.type !== 'source' || size < length;
  const placed = length > 0 ? marksOf(record, isRound) : [];
  const inRange = ({ runs }: Mark): boolean =>
    !options.range || runs.some(({ from, to }) => to >= range.start && from < range.end);
  const marks = withoutTwinGenes(placed.filter((mark) => isWanted(mark) && inRange(mark)));

  const extent = options.range ? `${span(range.start, range.end)} of ${lengthText(record)}` : lengthText(record);
  sheet.heading(name, [extent, record.circular && 'circular', description !== '.' && description]);
  const omissions = new Omissions();
  if (isRound) drawCircular(sheet, record, name, marks, omissions);
  else drawLinear(sheet, record, marks, range, omissions);
  if (record.alphabet !== 'protein') sheet.legend(legendOf(marks));
  const unplaced = record.features.length - placed.length;
  sheet.note(marks.length === 0 && 'No features to draw.');
  sheet.note(unplaced > 0 && `Not drawn, for want of a place on this sequence: ${plural(unplaced, 'feature')}.`);
  noteOmissions(sheet, omissions);
  return sheet.finish(`Feature map of ${name}, ${extent}, with ${plural(marks.length, 'feature')}`);
}
