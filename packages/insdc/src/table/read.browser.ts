import type { Feature } from '@seq/core';
import { decodePassage } from '../entry/decode.js';
import type * as full from './read.js';
import { featureLineReader } from './read-lines.js';

/** Reads every feature line by line. */
export const tableReader: typeof full.tableReader = (style, context) => (table, setting) => {
  const features: Feature[] = [];
  const reader = featureLineReader(style, context, setting, features);
  for (const passage of table) reader.read(decodePassage(passage, context, setting.record));
  reader.end();
  return features;
};
