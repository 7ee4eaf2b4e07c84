import { integer, listOf, objectOf, type Schema } from './schema.js';

const samples = listOf(integer);

export const trace: Schema = objectOf({ A: samples, C: samples, G: samples, T: samples, peaks: samples }, ['A', 'C', 'G', 'T']);
