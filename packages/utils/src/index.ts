export { type ResidueCounts, type SequenceStats, summarize, type SummarizeOptions } from './stats/summarize.js';
