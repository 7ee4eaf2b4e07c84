import type { ParseContext, Parser, SeqRecord } from '@seq/core';
import { xmlParser } from '../xml/parser.js';
import { readDocument } from './document.js';

/** An annotation may stand anywhere in the document, so no record is whole before its end. */
export function createGameParser(context: ParseContext<SeqRecord>): Parser {
  return xmlParser(context, { root: 'game', unit: 'game', read: (root) => readDocument(root, context) });
}
