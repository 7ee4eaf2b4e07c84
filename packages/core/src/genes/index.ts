export type { Gene, GeneModel, Transcript } from './gene.js';
export { geneModel } from './model.js';
