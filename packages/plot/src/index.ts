export { diffMap, type FeatureMatch } from './diff/diff-map.js';
export type { PlotOptions, PlotRange } from './options.js';
