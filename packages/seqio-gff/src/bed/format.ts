import { defineFormat, type Format, type SeqRecord } from '@seq/core';
import { ID_OPTION } from '../sequence-id.js';
import { isHeaderLine } from './line.js';
import { createBedParser, isHeading } from './parser.js';
import { type BedOptions, createBedWriter } from './writer.js';

/** BED, with 3 to 12 columns: a line for each region or transcript. It holds no residues. */
export const bed: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord, BedOptions>({
  name: 'bed',
  title: 'BED',
  suffixes: ['.bed', '.bed6', '.bed12', '.narrowpeak', '.broadpeak'],
  givesWay: true,
  keeps: ['features', 'annotations'],
  keepsGffColumns: true,
  options: {
    columns: { description: 'how many columns to write: 3 to 9, or 12; 0 for as many as were read, or else 12', default: 0 },
    name: { description: 'the qualifier to put in column 4', default: '' },
    id: ID_OPTION,
  },
  detect({ text }) {
    const line = text.split('\n').find((one) => one.trim() && !isHeaderLine(one) && !isHeading(one));
    if (line === undefined) return /^track .*name=/m.test(text) ? 'possible' : 'no';
    const [, tab, start, end] = /^[^\s>@]\S*(\t| +)(\d+)\s+(\d+)(\s|$)/.exec(line) ?? [];
    return Number(start) <= Number(end) ? (tab === '\t' ? 'likely' : 'possible') : 'no';
  },
  createParser: createBedParser,
  createWriter: createBedWriter,
});
