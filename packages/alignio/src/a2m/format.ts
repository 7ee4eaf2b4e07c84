import { type Alignment, defineFormat, type Format } from '@seq/core';
import { createFastaParser } from '../fasta/parser.js';
import { detectA2m } from './detect.js';
import { type A2mOptions, a2mOptions } from './options.js';
import { writeA2m } from './writer.js';

/** A2M, the FASTA of SAM and HMMER: match columns hold upper case and `-`, and insert columns lower case and `.`. */
export const a2m: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment, A2mOptions>({
  name: 'a2m',
  title: 'A2M',
  kind: 'alignment',
  suffixes: ['.a2m'],
  givesWay: true,
  capacity: 'single',
  options: /* @__PURE__ */ a2mOptions(60),
  detect: (head) => detectA2m(head, true),
  createParser: (context) => createFastaParser(context, true),
  createWriter: (context) => ({ write: (alignment) => writeA2m(alignment, context) }),
});
