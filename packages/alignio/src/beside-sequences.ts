import { type Alignment, defineFormat, type Format } from '@seq/core';
import { fasta } from './fasta/index.js';
import { formats } from './formats.js';

const modestFasta = /* @__PURE__ */ defineFormat<Alignment>({
  ...fasta,
  aliases: ['afa'],
  suffixes: ['.afa', '.afasta'],
  detect: (head) => (fasta.detect!(head) === 'no' ? 'no' : 'possible'),
});

/** `formats`, for a list that also has the sequence formats. There a FASTA file is an alignment only by name or by a suffix of its own. */
export const formatsBesideSequences: readonly Format<Alignment>[] = /* @__PURE__ */ formats.map((format) =>
  format === fasta ? modestFasta : format,
);
