export { fastq, fastqIllumina, fastqSolexa } from './format.js';
