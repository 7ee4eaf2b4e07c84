import { groupBy } from '@seq/core/toolkit';
import { type Interval, merged } from '../layout/lanes.js';
import { placeSome } from '../layout/spread.js';
import { type Attributes, box, path, polyline, rule } from '../svg/markup.js';
import { fitText, label } from '../svg/text.js';
import type { Axis } from './axis.js';
import { CODING, GENE, ORIGIN, RNA } from './kinds.js';
import { dataOf, lookOf, type Mark } from './marks.js';
import type { Strip } from './track.js';

const BAND_HEIGHT = 14;

/** Marks that share one stripe, where they are too many for lanes. */
export interface Band {
  readonly name: string;
  readonly marks: readonly Mark[];
}

/** Genes by strand, then RNAs, then the rest. */
export function strandBands(marks: readonly Mark[]): Band[] {
  const isGene = ({ kind }: Mark): boolean => kind === CODING || kind === GENE;
  const onStrand = (strand: 1 | -1): Mark[] =>
    marks.filter(isGene).flatMap((mark) => {
      const runs = mark.runs.filter((run) => run.strand === strand);
      return runs.length > 0 ? { ...mark, runs } : [];
    });
  return [
    { name: 'forward', marks: onStrand(1) },
    { name: 'reverse', marks: onStrand(-1) },
    { name: 'RNA', marks: marks.filter(({ kind }) => kind === RNA) },
    { name: 'other', marks: marks.filter((mark) => !isGene(mark) && mark.kind !== RNA) },
  ].filter((band) => band.marks.length > 0);
}

/** What one path covers in a band. */
export interface Stripe {
  readonly colour: string;
  readonly blocks: Interval[];
  readonly data?: Attributes;
}

const blocksOf = ({ runs }: Mark): Interval[] => runs.flatMap(({ blocks }) => blocks);

/** A stripe for each colour, or else for each mark, in the order to paint them: the most important last. */
export function coverage({ marks }: Band, mayMerge: boolean): Stripe[] {
  const order = marks.toSorted((a, b) => b.rank - a.rank);
  if (!mayMerge) return order.map((mark) => ({ colour: mark.colour, blocks: blocksOf(mark), data: dataOf(mark) }));
  return [...groupBy(order, ({ colour }) => colour)].map(([colour, members]) => ({ colour, blocks: members.flatMap(blocksOf) }));
}

/** The marks worth a label on a crowded map, the best first: origins and ribosomal RNAs, then genes with short names. */
export function landmarks(marks: readonly Mark[]): Mark[] {
  const tier = ({ kind, feature, rank }: Mark): number =>
    kind === ORIGIN || feature.type === 'rRNA' ? -1 : 2 * rank + (feature.has('gene') || feature.has('label') ? 0 : 1);
  return marks
    .filter(({ name, isQuiet }) => name && !isQuiet)
    .map((mark) => ({ mark, tier: tier(mark) }))
    .sort((a, b) => a.tier - b.tier || b.mark.size - a.mark.size)
    .map(({ mark }) => mark);
}

/** The middle of a mark's longest block: that of a whole spliced gene may lie in an intron. */
export function middleOf({ runs }: Mark): number {
  let [from, to] = runs[0]!.blocks[0]!;
  for (const { blocks } of runs) for (const block of blocks) if (block[1] - block[0] > to - from) [from, to] = block;
  return (from + to) / 2;
}

/** One stripe for each band, named in the space to the left of the axis. */
export function bandTrack(bands: readonly Band[], axis: Axis, mayMerge: boolean = true): Strip {
  const boxes = (blocks: readonly Interval[], least: number, top: number): string => {
    const pixels = blocks.filter((block) => axis.shows(block)).map(([from, to]): Interval => [axis.x(from), axis.x(to)]);
    return merged(pixels, least).reduce((d, [from, to]) => d + box(from, top, to - from, BAND_HEIGHT), '');
  };
  const drawBand = (band: Band, top: number): string => {
    const least = band.marks.length > 2000 ? 0.2 : band.marks.length > 100 ? 1 : 2;
    const stripes = coverage(band, mayMerge).map(({ colour, blocks, data }) =>
      path(boxes(blocks, least, top), { fill: colour, ...data }),
    );
    for (const mark of band.marks)
      if (mark.isSelected) stripes.push(path(boxes(blocksOf(mark), 3, top), { ...lookOf(mark), ...dataOf(mark) }));
    const ground = path(box(axis.left, top, axis.right - axis.left, BAND_HEIGHT), { 'fill-opacity': '.05' });
    return (
      ground + stripes.join('') + label(band.name, axis.left - 8, top + BAND_HEIGHT / 2, { size: 11, anchor: 'end', muted: true })
    );
  };
  const pitch = BAND_HEIGHT + 3;
  return {
    height: bands.length * pitch,
    draw: (top) => bands.map((band, index) => drawBand(band, top + index * pitch)).join('\n'),
  };
}

/** A row of names, each tied to its mark's place on the strip below (`side` 1) or above (-1). Earlier marks get room first. */
export function callouts(marks: readonly Mark[], axis: Axis, side: 1 | -1): Strip & { readonly named: readonly Mark[] } {
  const wanted = (mark: Mark): number => axis.x(middleOf(mark));
  const inView = marks.filter((mark) => axis.shows([middleOf(mark), middleOf(mark)]));
  const placed = placeSome(inView, wanted, { gap: 60, low: axis.left + 12, high: axis.right - 12, reach: 30 });
  const drawOne = ([mark, x]: [Mark, number], middle: number): string =>
    rule(
      polyline([
        [x, middle],
        [wanted(mark), middle + 12 * side],
      ]),
    ) + label(fitText(mark.name, 56, 11), x, middle - 8 * side, { size: 11, anchor: 'middle' }, dataOf(mark));
  return {
    named: placed.map(([mark]) => mark),
    height: placed.length > 0 ? 30 : 0,
    draw: (top) => placed.map((entry) => drawOne(entry, top + 15)).join('\n'),
  };
}
