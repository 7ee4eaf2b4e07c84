import { formats as alignmentFormats } from '@seq/alignio';
import { fasta } from '@seq/alignio/fasta';
import { type Alignment, defineFormat } from '@seq/core';
import { formats as sequenceFormats } from '@seq/seqio';
import type { AnyFormat } from '../protocol.js';

/** As in the command, a FASTA file is an alignment only by name or by a suffix of its own. */
const alignedFasta = defineFormat<Alignment>({
  ...fasta,
  aliases: ['afa'],
  suffixes: ['.afa', '.afasta', '.a2m'],
  detect: (head) => (fasta.detect!(head) === 'no' ? 'no' : 'possible'),
});

export const allFormats = [
  ...sequenceFormats,
  ...alignmentFormats.map((format) => (format === fasta ? alignedFasta : format)),
] as readonly AnyFormat[];
