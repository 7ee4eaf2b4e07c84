import { type ParseContext, type Parser, type RecordFields, SeqRecord } from '@seq/core';
import { guessAlphabet } from '@seq/core/toolkit';
import { checkLength, type Draft, type Entry, entryParser, findHints, nucleicAlphabet, Scribe, tableReader } from '@seq/insdc';
import { keywordOf, readBlocks, TYPED, withoutProse } from './keywords.js';
import { readLocus } from './locus.js';
import { readHeader, splitOrganisms } from './read-header.js';
import { headerItems } from './write-header.js';
import { tableStyle } from './writer.js';

export function createGenbankParser(context: ParseContext<SeqRecord>): Parser {
  const readTable = tableReader(tableStyle(), context);
  const wantsAnnotations = context.wants('annotations');
  const silent = new Scribe('genbank');

  function build(entry: Entry): SeqRecord {
    const { letters, residues } = entry;
    const passages = wantsAnnotations ? entry.header : entry.header.map(withoutProse);
    const blocks = splitOrganisms(readBlocks(passages, wantsAnnotations ? context : undefined));
    const repairs: string[] = [];
    const locus = readLocus(blocks[0]!.lines.join(' '), letters.length, (reason) => repairs.push(reason));
    const { unit, size, circular = false, moleculeType, division, date } = locus;
    const isMaster = unit === 'rc';
    const { description, accession, primaryId, annotations } = readHeader(blocks, {
      moleculeType,
      division,
      date,
      recordCount: isMaster ? size : undefined,
    });
    const id = locus.name || accession || '';
    const isPointer = Boolean(annotations.contig);
    const seemsWhole = letters.length === 0 && blocks.at(-1)!.key === 'BASE COUNT';
    const length = checkLength(entry, { id, length: isMaster ? undefined : size, isPointer, seemsWhole }, context);
    for (const reason of repairs) context.warn('repaired', reason, { line: entry.line, record: id });
    const alphabet = unit === 'aa' ? 'protein' : unit || moleculeType ? nucleicAlphabet(letters) : guessAlphabet(letters);
    const features = readTable(entry.table, { length, circular, record: id });
    const fields: Draft<RecordFields> = { id, description, accession, primaryId, alphabet, circular, length, residues, features };
    if (!wantsAnnotations) {
      if (Object.keys(annotations).length > 0 || passages[0]!.text !== entry.header[0]!.text) context.omit('annotations');
      return new SeqRecord(fields, false);
    }
    fields.annotations = annotations;
    const record = new SeqRecord(fields, false);
    const hasBaseCount = blocks.some(({ key }) => key === 'BASE COUNT');
    const hints = findHints(blocks, headerItems(record, silent, hasBaseCount));
    const genbank = hasBaseCount ? { ...hints, baseCount: true } : hints;
    return genbank ? new SeqRecord({ ...fields, layout: { genbank } }, false) : record;
  }

  return entryParser(context, {
    keyword: 'LOCUS',
    first: /^LOCUS(\s|$)/,
    tableLead: 32,
    sectionOf(line, current) {
      // A word alone on a line, in the table or among the residues, is more likely a piece of them than a new keyword.
      const isKeyword = TYPED.test(line) || (current === 'table' && line.length > 12 && keywordOf(line));
      return isKeyword ? 'header' : current;
    },
    sectionAfter: (line) => (/^ORIGIN(\s|$)/.test(line) ? 'residues' : /^FEATURES(\s|$)/.test(line) ? 'table' : 'header'),
    build,
  });
}
