import type { Alignment, SeqRecord } from '@seq/core';
import { alignmentPlot } from './alignment/alignment-plot.js';
import { toRecord } from './input.js';
import { featureMap, type FeatureMapOptions } from './map/feature-map.js';
import { chromatogram, type ChromatogramOptions } from './trace/chromatogram.js';

/** Options for `picture`. Each kind of picture takes those that apply to it. */
export interface PictureOptions extends FeatureMapOptions, ChromatogramOptions {}

/**
 * The SVG that suits a value: an alignment plot; a chromatogram for a record with a trace, or with qualities and no features;
 * and otherwise a feature map. Giving `shape`, `types` or `cutSites` asks for the map.
 */
export function picture(item: SeqRecord | Alignment, options: PictureOptions = {}): string {
  if ('rows' in Object(item)) return alignmentPlot(item as Alignment, options);
  const record = toRecord(item as SeqRecord);
  const isRead = record.trace?.sampleCount || (record.quality?.length && record.features.length === 0);
  return isRead && !options.shape && !options.types && !options.cutSites
    ? chromatogram(record, options)
    : featureMap(record, options);
}
