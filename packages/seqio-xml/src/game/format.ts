import { defineFormat, type Format, type SeqRecord } from '@seq/core';
import { rootName, xmlParser } from '../xml/parser.js';
import { readDocument } from './document.js';
import { createGameWriter } from './writer.js';

/** GAME XML, as Apollo, FlyBase and BioPerl write it: sequences, with annotations and analysis results as features. */
export const game: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord>({
  name: 'game',
  title: 'GAME (XML)',
  suffixes: ['.game', '.game.xml'],
  keeps: ['residues', 'features', 'annotations'],
  capacity: 'document',
  detect: (head) => (rootName(head) === 'game' ? 'certain' : 'no'),
  // An annotation may stand anywhere in the document, so no record is whole before its end.
  createParser: (context) => xmlParser(context, { root: 'game', unit: 'game', read: (root) => readDocument(root, context) }),
  createWriter: createGameWriter,
});
