import type { Alignment, WriteContext } from '@seq/core';
import { writeFastaRow } from '../fasta/writer.js';
import { prepare } from '../writing/prepare.js';
import type { A2mOptions } from './options.js';
import { Spelling } from './spelling.js';

/** HH-suite's rows of structure are left out, since HMMER would take them for sequences. */
export function writeA2m(alignment: Alignment, context: WriteContext<A2mOptions>): void {
  const lines = prepare(alignment, context, { format: 'a2m', descriptions: true, mayRepeat: true });
  const spelling = new Spelling(alignment, context);
  for (const line of lines) writeFastaRow({ ...line, text: spelling.row(line, '.') }, context);
}
