import { type Feature, type ParseContext, type Parser, SeqRecord } from '@seq/core';
import {
  checkLength,
  compact,
  decodePassage,
  type Entry,
  entryParser,
  featureLineReader,
  findHints,
  Scribe,
  textOf,
} from '@seq/insdc';
import { FRAMING, readBlocks } from '../lines.js';
import { crc64, molecularWeight } from './checksum.js';
import { splitComments } from './comments.js';
import { tableStyle } from './features.js';
import { isOldTable, readOldFeatures } from './old-features.js';
import { readHeader } from './read-header.js';
import { headerItems } from './write-header.js';

export function createSwissParser(context: ParseContext<SeqRecord>): Parser {
  const style = tableStyle();
  const silent = new Scribe('swiss');

  function build(entry: Entry): SeqRecord {
    const { residues } = entry;
    const blocks = readBlocks(entry.header, context).flatMap(splitComments);
    const first = textOf(blocks[0]!.lines);
    const [, id = '', dataClass] = /^([^\s;]*)\s*(?:(\w+);)?/.exec(first)!;
    const size = /(?<!\d)(\d{1,15}) AA\.?$/.exec(first)?.[1];
    const length = checkLength(entry, { id, length: size ? +size : undefined }, context);
    const summary = blocks.find(({ key }) => key === 'SQ');
    const [, weight, checksum] = /(?<!\d)(\d{1,15}) MW; +([\dA-F]{16}) CRC64/.exec(summary?.lines[0] ?? '') ?? [];
    if (checksum && residues && checksum !== crc64(residues)) {
      const reason = `the CRC64 is given as ${checksum}, but that of the residues is ${crc64(residues)}`;
      context.warn('checksum-mismatch', reason, { line: summary!.line, record: id });
    }
    const setting = { length, circular: false, record: id };
    const table = entry.table.map((passage) => decodePassage(passage, context, id));
    const isOld = isOldTable(table);
    const features: Feature[] = isOld ? readOldFeatures(table, setting, context) : [];
    if (!isOld) {
      const reader = featureLineReader(style, context, setting, features);
      table.forEach(reader.read);
      reader.end();
    }
    const fields = { ...readHeader(blocks, dataClass), id, alphabet: 'protein' as const, length, residues, features };
    const record = new SeqRecord(fields, false);
    if (!context.wants('annotations')) return record;
    const swiss = compact({
      ...findHints(blocks, headerItems(record, silent, summary?.lines[0] ?? '')),
      oldFeatures: isOld || undefined,
      // Releases have rounded differently, so a weight that is not ours is kept for as long as the residues are the same.
      weight: weight && +weight !== molecularWeight(residues) ? [checksum!, +weight] : undefined,
    });
    return Object.keys(swiss).length > 0 ? new SeqRecord({ ...fields, layout: { swiss } }, false) : record;
  }

  return entryParser(context, { ...FRAMING, needsResidues: true, build });
}
