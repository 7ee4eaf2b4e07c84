import { defineFormat, type Format, type SeqRecord } from '@seq/core';
import { rootName } from '../xml/parser.js';
import { createGameParser } from './parser.js';
import { createGameWriter } from './writer.js';

/** GAME XML, as Apollo, FlyBase and BioPerl write it: sequences, with annotations and analysis results as features. */
export const game: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord>({
  name: 'game',
  title: 'GAME (XML)',
  suffixes: ['.game', '.game.xml'],
  keeps: ['residues', 'features', 'annotations'],
  capacity: 'document',
  detect: (head) => (rootName(head) === 'game' ? 'certain' : 'no'),
  createParser: createGameParser,
  createWriter: createGameWriter,
});
