export { fasta } from './format.js';
