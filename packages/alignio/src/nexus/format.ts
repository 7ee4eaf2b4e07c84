import { type Alignment, defineFormat, type Format } from '@seq/core';
import { firstLine } from '../reading/text.js';
import { type WrapOptions, wrapOptions } from '../writing/layout.js';
import { createNexusParser } from './parser.js';
import { createNexusWriter } from './writer.js';

/** NEXUS: the matrix of each DATA or CHARACTERS block. Trees and other blocks are left out, with a warning. */
export const nexus: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment, WrapOptions>({
  name: 'nexus',
  title: 'NEXUS',
  kind: 'alignment',
  aliases: ['nex'],
  suffixes: ['.nex', '.nexus', '.nxs'],
  capacity: 'document',
  options: /* @__PURE__ */ wrapOptions(0),
  detect: (head) => (/^#nexus\b/i.test(firstLine(head)) ? 'certain' : 'no'),
  createParser: createNexusParser,
  createWriter: createNexusWriter,
});
