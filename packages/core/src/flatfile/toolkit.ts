export { type Scan, skipLines, stripResidues } from '../kernels/strip-residues.js';
