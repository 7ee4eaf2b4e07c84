import { type Confidence, defineFormat, type Format, type FormatDefinition, type Head, type SeqRecord } from '@seq/core';
import { type Encoding, ILLUMINA, SANGER, SOLEXA } from './encoding.js';
import { FastqParser } from './parser.js';
import { createFastqWriter, type FastqOptions } from './writer.js';

function detect({ text }: Head): Confidence {
  const [title = '', , third = ''] = text.trimStart().split('\n', 3);
  // SAM's header lines also start with @.
  if (!title.startsWith('@') || /^@(HD|SQ|RG|PG|CO)\t/.test(title)) return 'no';
  return third.startsWith('+') ? 'certain' : 'likely';
}

function variant(encoding: Encoding, names: FormatDefinition<SeqRecord, FastqOptions>): Format<SeqRecord> {
  return defineFormat<SeqRecord, FastqOptions>({
    ...names,
    keeps: ['residues', 'quality'],
    options: {
      fillQuality: { description: 'the score to write for a record that has none; 0 refuses such a record', default: 0 },
    },
    createParser: (context) => new FastqParser(context, encoding),
    createWriter: (context) => createFastqWriter(context, encoding),
  });
}

/** FASTQ as all current instruments write it: Phred scores from 0 to 93, offset by 33. */
export const fastq: Format<SeqRecord> = /* @__PURE__ */ variant(SANGER, {
  name: 'fastq',
  title: 'FASTQ, Phred+33',
  aliases: ['fq', 'fastq-sanger'],
  suffixes: ['.fastq', '.fq'],
  detect,
});

/** FASTQ from Illumina's pipelines 1.3 to 1.7: Phred scores offset by 64. Content cannot tell it for sure, so it must be named. */
export const fastqIllumina: Format<SeqRecord> = /* @__PURE__ */ variant(ILLUMINA, {
  name: 'fastq-illumina',
  title: 'FASTQ, Phred+64',
});

/** FASTQ from Solexa's pipelines: log-odds scores from -5, offset by 64, and read as Phred scores. It must be named. */
export const fastqSolexa: Format<SeqRecord> = /* @__PURE__ */ variant(SOLEXA, {
  name: 'fastq-solexa',
  title: 'FASTQ, Solexa+64',
});
