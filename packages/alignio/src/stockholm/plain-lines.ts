// A kernel finds the rows that hold only letters and gaps, and the #=GS and #=GR lines that are plain ASCII.
import { lazyKernel } from '@seq/core/kernel';
import { code } from '../kernels/generated/stockholm-lines.js';
import type { ScanKernel } from '../kernels/scanner.js';
import type { RowDraft } from '../reading/draft.js';
import { annotateRow, type StockholmSection } from './section.js';

export const lineKernel: ScanKernel = /* @__PURE__ */ lazyKernel(code);

// Each line has an entry. Of one that is not plain, only the kind and the end mean anything. No other number is -1.
const KIND = 0;
const LINE_END = 1;
const NAME = 2;
const NAME_END = 3;
const VALUE = 4;
/** A row has its count of residues where markup has its tag. */
const RESIDUE_COUNT = 5;
const TAG = 5;
const TAG_END = 6;
/** Whether the name is that of the line before, and the tag that of the last line to have one. */
const REPEATS_NAME = 7;
const REPEATS_TAG = 8;
const ENTRY_SIZE = 9;

const NOT_PLAIN = -1;
// The kind after this is a row with other letters.
const BASES = 1;
const ROW_MARKUP = 3;
const ROW_ANNOTATION = 4;

/** Whether the entries cover so many bytes, and every line is plain. */
export const isAllPlain = (entries: Int32Array, size: number): boolean =>
  entries[entries.length - ENTRY_SIZE + LINE_END] === size - 1 && !entries.includes(NOT_PLAIN);

/** Some whole lines with their entries, and how far they have been read. */
export class ScannedLines {
  private entry: number = 0;

  constructor(
    private readonly text: string,
    private readonly entries: Int32Array,
    private readonly firstLine: number,
  ) {}

  get isAtEnd(): boolean {
    return this.entry === this.entries.length;
  }

  /** Where the next line starts. */
  get offset(): number {
    return this.entry > 0 ? this.entries[this.entry - ENTRY_SIZE + LINE_END]! + 1 : 0;
  }

  /** The number of the next line. */
  get line(): number {
    return this.firstLine + this.entry / ENTRY_SIZE;
  }

  skipLine(): void {
    this.entry += ENTRY_SIZE;
  }

  /** Adds the next lines to the section, for as long as they are plain. */
  addTo(section: StockholmSection): void {
    // Files have all their #=GS lines first. With a loop of their own, the other is not compiled twice.
    while (!this.isAtEnd && this.entries[this.entry + KIND] !== NOT_PLAIN) {
      if (this.entries[this.entry + KIND] === ROW_ANNOTATION) this.addAnnotations(section);
      else this.addRows(section);
    }
  }

  private addAnnotations(section: StockholmSection): void {
    const { text, entries } = this;
    let { entry, line } = this;
    let row: RowDraft | undefined;
    let tag = '';
    for (const stop = entries.length; entry < stop && entries[entry + KIND] === ROW_ANNOTATION; entry += ENTRY_SIZE, line++) {
      this.entry = entry;
      if (!row || !entries[entry + REPEATS_NAME])
        row = section.rowNamed(text.slice(entries[entry + NAME], entries[entry + NAME_END]), line);
      if (!tag || !entries[entry + REPEATS_TAG]) tag = text.slice(entries[entry + TAG], entries[entry + TAG_END]);
      annotateRow(row, tag, text.slice(entries[entry + VALUE], entries[entry + LINE_END]));
    }
    this.entry = entry;
  }

  private addRows(section: StockholmSection): void {
    const { blocks } = section;
    const { text, entries } = this;
    let { entry, line } = this;
    let row: RowDraft | undefined;
    let tag = '';
    for (const stop = entries.length; entry < stop; entry += ENTRY_SIZE, line++) {
      const kind = entries[entry + KIND]!;
      if (kind === NOT_PLAIN || kind === ROW_ANNOTATION) break;
      this.entry = entry;
      if (!row || !entries[entry + REPEATS_NAME]) {
        const name = entries[entry + NAME]!;
        const nameEnd = entries[entry + NAME_END]!;
        // Names nearly always come in the same order again, and testing that is much quicker than looking one up.
        row = row?.next;
        if (row?.name.length !== nameEnd - name || !text.startsWith(row.name, name))
          row = section.rowNamed(text.slice(name, nameEnd), line);
      }
      const value = text.slice(entries[entry + VALUE], entries[entry + LINE_END]);
      if (kind === ROW_MARKUP) {
        if (!tag || !entries[entry + REPEATS_TAG]) tag = text.slice(entries[entry + TAG], entries[entry + TAG_END]);
        blocks.mark(row, tag, value, line);
      } else {
        row = blocks.rowToExtend(row, line);
        row.appendChecked(value, entries[entry + RESIDUE_COUNT]!, kind === BASES, line);
      }
    }
    this.entry = entry;
  }
}
