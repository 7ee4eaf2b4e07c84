import { type Alignment, defineFormat, type Format } from '@seq/core';
import { detectA2m } from '../a2m/detect.js';
import { type A2mOptions, a2mOptions } from '../a2m/options.js';
import { createFastaParser } from '../fasta/parser.js';
import { writeA3m } from './writer.js';

/** A3M, as HH-suite and MMseqs2 use it: A2M without the dots opposite inserted residues. */
export const a3m: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment, A2mOptions>({
  name: 'a3m',
  title: 'A3M (HH-suite)',
  kind: 'alignment',
  suffixes: ['.a3m'],
  givesWay: true,
  capacity: 'single',
  options: /* @__PURE__ */ a2mOptions(0),
  detect: (head) => detectA2m(head, false),
  createParser: (context) => createFastaParser(context, true),
  createWriter: (context) => ({ write: (alignment) => writeA3m(alignment, context) }),
});
