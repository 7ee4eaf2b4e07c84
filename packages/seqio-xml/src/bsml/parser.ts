import type { ParseContext, Parser, SeqRecord } from '@seq/core';
import { xmlParser } from '../xml/parser.js';
import type { BsmlOptions } from './counting.js';
import { readSequence } from './sequence.js';

export function createBsmlParser(context: ParseContext<SeqRecord, BsmlOptions>): Parser {
  return xmlParser(context, {
    root: 'Bsml',
    unit: 'Sequence',
    wrappers: ['Definitions', 'Sequences'],
    read: (sequence) => [() => readSequence(sequence, context)],
  });
}
