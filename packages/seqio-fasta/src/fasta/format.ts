import type { Format, FormatDefinition, SeqRecord } from '@seq/core';
import { areScores, linesUnderTitles } from '../head.js';
import { FastaParser } from './parser.js';
import { createFastaWriter, type FastaOptions } from './writer.js';

/** FASTA: a `>` title line, then residues. */
// With every default spelled out it needs no `defineFormat`, whose checks a browser's bundle is thus spared.
export const fasta: Format<SeqRecord> = /* @__PURE__ */ Object.freeze({
  name: 'fasta',
  title: 'FASTA',
  aliases: ['fa'],
  suffixes: ['.fasta', '.fa', '.fna', '.faa', '.ffn', '.frn', '.fas', '.fast', '.fsa', '.mpfa', '.seq', '.nt', '.aa', '.pep'],
  kind: 'sequence',
  binary: false,
  capacity: 'stream',
  keeps: ['residues'],
  options: {
    lineWidth: { description: 'residues on a line, or 0 for all on one', default: 60 },
    id: { description: "what to write as a record's id", default: 'name', choices: ['name', 'accession.version'] },
  },
  detect(head) {
    const lines = linesUnderTitles(head);
    return lines && !areScores(lines) ? 'likely' : 'no';
  },
  createParser: (context) => new FastaParser(context),
  createWriter: createFastaWriter,
} satisfies FormatDefinition<SeqRecord, FastaOptions>);
