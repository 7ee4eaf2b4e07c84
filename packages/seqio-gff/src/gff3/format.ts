import { defineFormat, type Format, SeqError, type SeqRecord } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import { ID_OPTION } from '../sequence-id.js';
import { signsOf } from './detect.js';
import { GFF3_GRAMMAR } from './grammar.js';
import { type Gff3Options, TABLE_OPTION } from './options.js';
import { statedTies } from './outline.js';
import { createGffParser } from './parser.js';
import { createGff3Writer } from './writer.js';

const isThree = (version: string): boolean => /^3(\.|$)/.test(version);

function checkVersion(version: string, line: number): void {
  if (isThree(version)) return;
  throw new SeqError('unsupported', `expected GFF version 3, found ${quote(version)}; read GTF and GFF2 as the format gtf`, {
    line,
  });
}

/** GFF3: nine columns for each feature, and perhaps the sequences as FASTA at the end. */
export const gff3: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord, Gff3Options>({
  name: 'gff3',
  title: 'GFF3',
  aliases: ['gff'],
  suffixes: ['.gff3', '.gff'],
  keeps: ['residues', 'features', 'annotations'],
  keepsGffColumns: true,
  capacity: 'document',
  options: {
    sequences: { description: 'write the residues in a ##FASTA section', default: true },
    table: TABLE_OPTION,
    id: ID_OPTION,
  },
  detect({ text, complete }) {
    const { version, hasFeature, spelling } = signsOf(text, complete);
    if (spelling === 'gtf' || (version !== undefined && /^[12]/.test(version))) return 'no';
    if (version !== undefined) return spelling === 'gff3' || hasFeature === false ? 'certain' : 'likely';
    return (hasFeature ?? /^##sequence-region\s/m.test(text)) ? 'likely' : 'no';
  },
  createParser: (context) => createGffParser(context, { grammar: GFF3_GRAMMAR, checkVersion, tiesOf: statedTies }),
  createWriter: createGff3Writer,
});
