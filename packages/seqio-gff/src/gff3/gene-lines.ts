// Cuts the lines of a sequence where a gene seems to begin. Whether each piece really stands alone is checked later.
import { joinBytes } from '@seq/core/toolkit';
import type { HeldLines } from '../held/held-lines.js';
import { SPARE } from './bytes.js';
import type { LineTable } from './line-table.js';
import type { LineScanner } from './scanner.js';

/** The lines of a table from `first` up to `end`: a gene, or a lone feature. */
export interface GeneLines {
  readonly table: LineTable;
  readonly first: number;
  readonly end: number;
  /** The index of the first among the lines of its sequence. */
  readonly index: number;
}

/** A gene that goes on for more blocks than this is cut all the same. */
const MAX_BLOCKS = 50;

function geneEnd(table: LineTable, first: number): number {
  const { outlines } = table;
  const head = outlines[first];
  for (let line = first + 1; line < outlines.length; line++) {
    const outline = outlines[line];
    if (!outline || (outline.parent && !outline.gene)) continue;
    const own = outline.gene ?? outline.id;
    const known = outline.gene ? head?.gene : head?.id;
    if (!own || !known || !table.isSame(line, own, first, known)) return line;
  }
  return outlines.length;
}

/** Passes each gene's lines to `take`, until that returns false. A gene that lies in several blocks gets a table of its own. */
export function visitGenes(lines: HeldLines, scanner: LineScanner, take: (gene: GeneLines) => boolean): void {
  let index = 0;
  const waiting: Uint8Array[] = [];

  /** Returns the first line that it has not passed on, or -1 if `take` wants no more. */
  function visit(table: LineTable, from: number, takesLast: boolean): number {
    let first = from;
    for (let end; first < table.outlines.length; first = end) {
      end = geneEnd(table, first);
      if (end === table.outlines.length && !takesLast) break;
      if (!take({ table, first, end, index })) return -1;
      index += end - first;
    }
    return first;
  }

  function visitWaiting(): boolean {
    const bytes = joinBytes([...waiting.splice(0), new Uint8Array(SPARE)]);
    return visit(scanner.scan(bytes, bytes.length - SPARE), 0, true) >= 0;
  }

  for (const block of lines.blocks()) {
    const isOnlyBlock = block.length === lines.size;
    if (isOnlyBlock) {
      waiting.push(block);
      break;
    }
    const table = scanner.scan(block, block.length);
    const from = geneEnd(table, 0);
    waiting.push(block.subarray(0, table.lineStart(from)));
    if (from === table.outlines.length && waiting.length < MAX_BLOCKS) continue;
    const last = visitWaiting() ? visit(table, from, false) : -1;
    if (last < 0) return;
    waiting.push(block.subarray(table.lineStart(last)));
  }
  visitWaiting();
}

/** The same for a reader that has no use for the bounds of genes. */
export function visitBlocks(lines: HeldLines, scanner: LineScanner, take: (lines: GeneLines) => boolean): void {
  let index = 0;
  for (const block of lines.blocks()) {
    const table = scanner.scan(block, block.length);
    if (!take({ table, first: 0, end: table.outlines.length, index })) return;
    index += table.outlines.length;
  }
}
