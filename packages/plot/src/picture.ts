import type { Alignment, SeqRecord } from '@seq/core';
import { alignmentPlot } from './alignment/alignment-plot.js';
import { featureMap, type FeatureMapOptions } from './map/feature-map.js';
import { chromatogram, type ChromatogramOptions } from './trace/chromatogram.js';

/** Options for `picture`. Each kind of picture takes those that apply to it. */
export interface PictureOptions extends FeatureMapOptions, ChromatogramOptions {}

/**
 * The SVG that suits a value: an alignment plot; a chromatogram for a record with a trace, or with qualities and no features;
 * and otherwise a feature map. Giving `shape` or `types` asks for the map.
 */
export function picture(item: SeqRecord | Alignment, options: PictureOptions = {}): string {
  if ('rows' in item) return alignmentPlot(item, options);
  const isRead = item.trace?.sampleCount || (item.quality?.length && item.features.length === 0);
  return isRead && !options.shape && !options.types ? chromatogram(item, options) : featureMap(item, options);
}
