// A kernel finds the rows that hold only letters and gaps, and the #=GS and #=GR lines that are plain ASCII.
import { lazyKernel } from '@seq/core/kernel';
import { code } from '../kernels/generated/stockholm-lines.js';
import type { ScanKernel } from '../kernels/scanner.js';
import { annotateRow, type StockholmSection } from './section.js';

export const lineKernel: ScanKernel = /* @__PURE__ */ lazyKernel(code);

// Each line has an entry. Of one that is not plain, only the kind and the end mean anything.
const KIND = 0;
export const LINE_END = 1;
const NAME = 2;
const NAME_END = 3;
const VALUE = 4;
/** A row has its count of residues where markup has its tag. */
const RESIDUE_COUNT = 5;
const TAG = 5;
const TAG_END = 6;
export const ENTRY_SIZE = 7;

const NOT_PLAIN = 0;
// The kind after this is a row with other letters.
const BASES = 1;
const ROW_MARKUP = 3;
const ROW_ANNOTATION = 4;

/** Adds the line of `text` whose entry is at `at`, if it is plain and within the alignment. Returns whether it was. */
export function addPlainLine(section: StockholmSection, text: string, entries: Int32Array, at: number, line: number): boolean {
  const kind = entries[at + KIND];
  if (kind === NOT_PLAIN || section.state !== 'within') return false;
  const row = section.rowNamed(text.slice(entries[at + NAME], entries[at + NAME_END]), line);
  const value = text.slice(entries[at + VALUE], entries[at + LINE_END]);
  if (kind === ROW_ANNOTATION || kind === ROW_MARKUP) {
    const tag = text.slice(entries[at + TAG], entries[at + TAG_END]);
    if (kind === ROW_MARKUP) section.blocks.mark(row, tag, value, line);
    else annotateRow(row, tag, value);
  } else section.blocks.rowToExtend(row, line).appendChecked(value, entries[at + RESIDUE_COUNT]!, kind === BASES, line);
  return true;
}
