export { alignmentPlot, type AlignmentPlotOptions } from './alignment/alignment-plot.js';
export { residueColor } from './alignment/colours.js';
export { diffMap, type DiffMapFeature } from './diff/diff-map.js';
export { featureMap, type FeatureMapOptions } from './map/feature-map.js';
export { featureName } from './map/kinds.js';
export type { PlotOptions, PlotRange } from './options.js';
export { picturePage } from './page.js';
export { picture, type PictureOptions } from './picture.js';
export { chromatogram, type ChromatogramOptions } from './trace/chromatogram.js';
