import { picture, type PlotRange } from '@seq/plot';
import { parseRegion } from '@seq/utils';
import type { Enzymes, Look } from '../protocol.js';
import { cutsOf } from './cuts.js';
import type { Item } from './input.js';

export interface Drawing extends Look {
  /** As the command's `--region` takes it. */
  readonly region?: string;
  readonly shape?: 'circular' | 'linear';
  readonly title?: string;
  /** The height of the panel that a circle is to fill. */
  readonly height?: number;
  readonly enzymes?: Enzymes;
  /** False gives each feature of a genome an element that can be clicked. */
  readonly mergeFeatures?: boolean;
  /** The calls of a read to leave unshaded, written as a region. */
  readonly keep?: string;
  readonly scaleX?: number;
  readonly scaleY?: number;
}

/** A region as people type it, or nothing for no text. */
export function rangeOf(typed: string, length: number): PlotRange | undefined {
  const text = typed.replace(/\s/g, '').replace('–', '-');
  if (!text) return undefined;
  const { start, end = length } = parseRegion(text);
  return { start, end };
}

export function draw(item: Item, { region = '', keep = '', shape, enzymes, ...look }: Drawing): string {
  if ('rows' in item) return picture(item, { ...look, range: rangeOf(region, item.columnCount) });
  const range = rangeOf(region, item.length);
  const cutSites = enzymes && cutsOf(item, enzymes);
  return picture(item, { ...look, range, shape: range ? undefined : shape, cutSites, keep: rangeOf(keep, item.length) });
}
