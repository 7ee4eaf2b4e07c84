import type { Format, FormatDefinition, SeqRecord } from '@seq/core';
import { ALLOW_TRUNCATED } from '@seq/insdc';
import { createGenbankParser } from './parser.js';
import { createGenbankWriter, type GenbankOptions } from './writer.js';

/** GenBank and GenPept flat files, as NCBI, annotation pipelines and plasmid editors write them. */
// With every default spelled out it needs no `defineFormat`, whose checks a browser's bundle is thus spared.
export const genbank: Format<SeqRecord> = /* @__PURE__ */ Object.freeze({
  name: 'genbank',
  title: 'GenBank, GenPept',
  aliases: ['gb', 'gbk', 'genpept'],
  suffixes: ['.gb', '.gbk', '.gbff', '.genbank', '.gbank', '.gbs', '.gbf', '.gp', '.gpff', '.ape'],
  kind: 'sequence',
  binary: false,
  capacity: 'stream',
  keepStrayReturns: true,
  keeps: ['residues', 'features', 'annotations'],
  options: {
    allowTruncated: ALLOW_TRUNCATED,
    moleculeType: { description: "the molecule type to write, such as mRNA, in place of the record's own", default: '' },
    refuseLongNames: { description: 'refuse a LOCUS name of more than 16 characters', default: false },
  },
  detect: ({ text }) =>
    /^\s*LOCUS\s/.test(text) ? 'certain' : /^LOCUS {2}/m.test(text) && !/^\s*[>@{<]/.test(text) ? 'likely' : 'no',
  createParser: createGenbankParser,
  createWriter: createGenbankWriter,
} satisfies FormatDefinition<SeqRecord, GenbankOptions>);
