import { type Alignment, defineFormat, type Format } from '@seq/core';
import { firstLine } from '../reading/text.js';
import { type NexusOptions, nexusOptions } from './options.js';
import { createNexusParser } from './parser.js';
import { createNexusWriter } from './writer.js';

/** NEXUS: the matrix of each DATA or CHARACTERS block, with its character sets. Trees and other blocks are left out, with a warning. */
export const nexus: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment, NexusOptions>({
  name: 'nexus',
  title: 'NEXUS',
  kind: 'alignment',
  aliases: ['nex'],
  suffixes: ['.nex', '.nexus', '.nxs'],
  capacity: 'document',
  options: /* @__PURE__ */ nexusOptions(),
  detect: (head) => (/^#nexus\b/i.test(firstLine(head)) ? 'certain' : 'no'),
  createParser: (context) => createNexusParser(context, context.options.dots),
  createWriter: createNexusWriter,
});
