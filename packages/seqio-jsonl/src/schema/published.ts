import { alignmentSchema } from './alignment.js';
import { recordSchema } from './record.js';

/** The schema of one line, as the package ships it in `schema.json`. */
export const publishedSchema: object = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  title: 'One line of an @seq jsonl file',
  anyOf: [recordSchema, alignmentSchema],
};
