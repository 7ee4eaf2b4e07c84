import { defineFormat, type Format, SeqError, type SeqRecord } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import { signsOf } from '../gff3/detect.js';
import { type GffOptions, TABLE_OPTION } from '../gff3/options.js';
import { createGffParser } from '../gff3/parser.js';
import { ID_OPTION } from '../sequence-id.js';
import { GTF_GRAMMAR } from './grammar.js';
import { gtfTies, linkRows } from './link.js';
import { createGtfWriter } from './writer.js';

/** Some programs head their GTF with version 3. */
function checkVersion(version: string, line: number): void {
  if (!/^[123](\.|$)/.test(version))
    throw new SeqError('unsupported', `expected GFF version 2, found ${quote(version)}`, { line });
}

/** GTF, and the GFF2 that it grew from: genes and transcripts, tied together by `gene_id` and `transcript_id`. */
export const gtf: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord, GffOptions>({
  name: 'gtf',
  title: 'GTF and GFF2',
  aliases: ['gff2'],
  suffixes: ['.gtf', '.gff2'],
  givesWay: true,
  keeps: ['features', 'annotations'],
  keepsGffColumns: true,
  options: { table: TABLE_OPTION, id: ID_OPTION },
  detect({ text, complete }) {
    const { version = '', hasFeature, spelling } = signsOf(text, complete);
    if (spelling === 'gtf' || /^[12]/.test(version)) return 'likely';
    if (spelling) return 'no';
    if (/^#+!?gtf-version/m.test(text)) return 'likely';
    return hasFeature ? 'possible' : 'no';
  },
  createParser: (context) => createGffParser(context, { grammar: GTF_GRAMMAR, checkVersion, link: linkRows, tiesOf: gtfTies }),
  createWriter: createGtfWriter,
});
