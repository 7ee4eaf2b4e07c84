// A kernel finds the blocks that are as UCSC writes them: plain bases, spaces between fields, and nothing to warn of.
import { AlignedSequence, Alignment } from '@seq/core';
import { lazyKernel } from '@seq/core/kernel';
import { decodeAscii } from '@seq/core/toolkit';
import { code } from '../kernels/generated/maf-blocks.js';
import type { ScanKernel } from '../kernels/scanner.js';
import { pairsOf } from './pairs.js';

export const blockKernel: ScanKernel = /* @__PURE__ */ lazyKernel(code);

// Each block has an entry. Its width is 0 if it is not plain, and then the rest means nothing.
export const BLOCK_END = 0;
export const NEXT_BLOCK = 1;
export const WIDTH = 2;
export const LINE_COUNT = 3;
const PAIRS_END = 4;
const BLOCK_SIZE = 5;

// An item follows for each row. An "e" line has the strand 0, and its text for a name. An absent "q" or "i" line is at 0.
const STRAND = 0;
const NAME = 1;
const NAME_END = 2;
const RESIDUES = 3;
const START = 4;
const END = 5;
const SOURCE_LENGTH = 6;
const QUALITY = 7;
const CONTEXT = 8;
const CONTEXT_END = 9;
const ITEM_SIZE = 10;

/** The plain block that starts at `base` in `lines`, and whose entry is at `block`. */
export function buildBlock(lines: Uint8Array, base: number, entries: Int32Array, block: number): Alignment {
  const text = decodeAscii(lines, base, entries[block + BLOCK_END]);
  const width = entries[block + WIDTH]!;
  const annotations = pairsOf(text.slice(1, entries[block + PAIRS_END]! - base));
  const rows: AlignedSequence[] = [];
  for (let item = block + BLOCK_SIZE; item < entries[block + NEXT_BLOCK]!; item += ITEM_SIZE) {
    const strand = entries[item + STRAND] as 1 | -1 | 0;
    const id = text.slice(entries[item + NAME]! - base, entries[item + NAME_END]! - base);
    if (strand === 0) {
      annotations.push(['emptyRow', id]);
      continue;
    }
    const residues = entries[item + RESIDUES]! - base;
    const quality = entries[item + QUALITY]!;
    const context = entries[item + CONTEXT]!;
    const row = new AlignedSequence(
      {
        id,
        alphabet: 'dna',
        residues: text.slice(residues, residues + width),
        start: entries[item + START],
        end: entries[item + END],
        strand,
        sourceLength: entries[item + SOURCE_LENGTH],
        annotations: context ? [['context', text.slice(context - base, entries[item + CONTEXT_END]! - base)]] : undefined,
        columnAnnotations: quality ? [['quality', text.slice(quality - base, quality - base + width)]] : undefined,
      },
      false,
    );
    rows.push(row);
  }
  return new Alignment({ alphabet: 'dna', rows, annotations }, false);
}
