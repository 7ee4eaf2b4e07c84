import { type ParseContext, type Parser, SeqRecord } from '@seq/core';
import { guessAlphabet } from '@seq/core/toolkit';
import { checkLength, type Entry, entryParser, findHints, nucleicAlphabet, Scribe, tableReader, textOf } from '@seq/insdc';
import { FRAMING, readBlocks } from '../lines.js';
import { findName, hasTwoNames } from './entry-name.js';
import { readIdLine } from './id-line.js';
import { readHeader } from './read-header.js';
import { headerItems } from './write-header.js';
import { tableStyle } from './writer.js';

export function createEmblParser(context: ParseContext<SeqRecord>): Parser {
  const readTable = tableReader(tableStyle(), context);
  const silent = new Scribe('embl');

  function build(entry: Entry): SeqRecord {
    const { letters, residues } = entry;
    const blocks = readBlocks(entry.header, context);
    const { name, circular, size, unit: idUnit, ...found } = readIdLine(textOf(blocks[0]!.lines));
    const named = findName(blocks, name);
    const id = named?.name ?? name;
    const summary = blocks.find(({ key }) => key === 'SQ')?.lines[0];
    const counted = /(?<!\d)(\d{1,15}) (BP|AA)/i.exec(summary ?? '');
    // The ID line of a master record counts records, and so does that of a cluster of patent sequences.
    const isMaster = idUnit === 'SQ' && !counted;
    const hasSize = size !== undefined && idUnit !== 'SQ';
    const unit = hasSize ? idUnit : counted?.[2]!.toUpperCase();
    const header = readHeader(
      blocks.filter((block) => block !== named?.block),
      { ...found, recordCount: isMaster ? size : undefined },
      (reason, line) => context.warn('suspicious', reason, { line, record: id }),
    );
    const declared = hasSize ? size : counted ? +counted[1]! : undefined;
    const length = checkLength(entry, { id, length: declared, isPointer: Boolean(header.annotations.contig) }, context);
    const alphabet = unit === 'AA' ? 'protein' : unit || isMaster ? nucleicAlphabet(letters) : guessAlphabet(letters);
    const features = readTable(entry.table, { length, circular, record: id });
    const fields = { ...header, id, alphabet, circular, length, residues, features };
    const record = new SeqRecord(fields, false);
    if (!context.wants('annotations')) return record;
    const hasVersionLine = blocks.some(({ key }) => key === 'SV');
    const hints = findHints(blocks, headerItems(record, silent, { summary, hasVersionLine, keepsName: !named }));
    const layout = hasVersionLine ? { ...hints, versionLine: true } : hints;
    const embl = named ? layout && { ...layout, movesName: true } : (layout ?? (hasTwoNames(record) && { keepsName: !named }));
    return embl ? new SeqRecord({ ...fields, layout: { embl } }, false) : record;
  }

  return entryParser(context, { ...FRAMING, build });
}
