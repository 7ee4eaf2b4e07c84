export { defineGeneticCode, type GeneticCode, geneticCode, type GeneticCodeDefinition, geneticCodes } from './genetic-code.js';
export type { CodonTable } from './tables.js';
export type { TranslateOptions } from './translate.js';
