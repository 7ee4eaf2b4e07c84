export { type Scan, skipLines, stripResidues } from '../kernels/strip-residues.js';
export { type FeatureScan, scanFeatures } from './scan-features.js';
