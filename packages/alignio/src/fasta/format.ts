import { type Alignment, defineFormat, type Format } from '@seq/core';
import { type WrapOptions, wrapOptions } from '../writing/layout.js';
import { createFastaParser } from './parser.js';
import { writeFasta } from './writer.js';

/** FASTA whose records are the rows of one alignment. It also answers to the name `fasta`. */
export const fasta: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment, WrapOptions>({
  name: 'fasta-aligned',
  title: 'aligned FASTA',
  kind: 'alignment',
  aliases: ['fasta', 'afa'],
  suffixes: ['.afa', '.afasta', '.fasta', '.fa', '.fas', '.fast', '.fsa', '.fna', '.faa', '.mfa', '.seq', '.nt', '.aa'],
  capacity: 'single',
  options: /* @__PURE__ */ wrapOptions(60),
  detect: ({ text }) => (text.split('\n').find((line) => /^[^;#]/.test(line.trim()))?.[0] === '>' ? 'likely' : 'no'),
  createParser: (context) => createFastaParser(context),
  createWriter: (context) => ({ write: (alignment) => writeFasta(alignment, context) }),
});
