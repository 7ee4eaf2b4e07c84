import { defineFormat, type Format, type SeqRecord } from '@seq/core';
import { rootName } from '../xml/parser.js';
import type { BsmlOptions } from './counting.js';
import { createBsmlParser } from './parser.js';
import { createBsmlWriter } from './writer.js';

/** BSML, the Bioinformatic Sequence Markup Language: its sequences, with their features and references. */
export const bsml: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord, BsmlOptions>({
  name: 'bsml',
  title: 'BSML (XML)',
  suffixes: ['.bsml', '.bsm', '.bsml.xml'],
  keeps: ['residues', 'features', 'annotations'],
  capacity: 'document',
  options: { interbase: { description: 'read positions as the gaps between residues, counted from 0', default: false } },
  detect: (head) => (rootName(head) === 'bsml' ? 'certain' : 'no'),
  createParser: createBsmlParser,
  createWriter: createBsmlWriter,
});
