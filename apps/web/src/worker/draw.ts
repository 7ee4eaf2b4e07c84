import { picture } from '@seq/plot';
import { parseRegion } from '@seq/utils';
import type { Look } from '../protocol.js';
import type { Item } from './input.js';

export interface Drawing extends Look {
  /** As the command's `--region` takes it. */
  readonly region?: string;
  readonly shape?: 'circular' | 'linear';
}

export function draw(item: Item, { region = '', shape, ...look }: Drawing): string {
  const text = region.replace(/\s/g, '').replace('–', '-');
  if (!text) return picture(item, { ...look, shape });
  const { start, end = 'rows' in item ? item.columnCount : item.length } = parseRegion(text);
  return picture(item, { ...look, range: { start, end } });
}
