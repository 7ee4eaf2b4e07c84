import { type Alignment, defineFormat, type Format } from '@seq/core';
import { firstLine, isBlank } from '../reading/text.js';
import { type PhylipOptions, phylipOptions } from './options.js';
import { createPhylipParser, readCounts } from './parser.js';
import { writePhylip } from './writer.js';

/** PHYLIP, strict or relaxed, interleaved or sequential. The counts in its first line tell which. */
export const phylip: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment, PhylipOptions>({
  name: 'phylip',
  title: 'PHYLIP',
  kind: 'alignment',
  aliases: ['phy'],
  suffixes: ['.phy', '.phylip', '.phyx', '.phlp', '.phyl', '.ph'],
  options: phylipOptions,
  detect(head) {
    // A table of numbers starts with two numbers too.
    const next = head.text.split('\n').filter((line) => !isBlank(line) && line.trim() !== '>')[1] ?? '';
    return !readCounts(firstLine(head)) ? 'no' : /[A-Za-z]/.test(next) ? 'likely' : 'possible';
  },
  createParser: (context) => createPhylipParser(context, context.options),
  createWriter: (context) => ({ write: (alignment) => writePhylip(alignment, context) }),
});
