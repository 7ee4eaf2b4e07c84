// Reading checks the heap between chunks. But one step of other work can fill it, and then V8 aborts the process.
// This file tells which jobs are at such a risk that they are worth a second process, which outlives the abort.
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { SeqError } from '@seq/core';
import { formatsForPath } from '@seq/core/toolkit';
import { builtInFormats } from '../formats.js';
import { nameParts } from '../input/path-name.js';

const MEGABYTE = 2 ** 20;
/** A heap that the work on any file could fill. */
const SMALL_HEAP = 600 * MEGABYTE;
/** No heap that Node chooses by itself is at risk from less input than this. */
const HARMLESS_INPUT = 4 * MEGABYTE;
const HEAP_PER_INPUT_BYTE = 16;
const COMPRESSION_RATIO = 4;
/** The commands that make objects of a whole FASTA or FASTQ file. The others pass it through as bytes. */
const HOLDING_COMMANDS = ['aln', 'concat', 'diff', 'evolve', 'lift', 'sort', 'verify'];

const heapLimit = (): number => process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;

/** How many bytes of a file may be turned into objects. */
function weightOf(path: string, isHolding: boolean): number {
  const { stem, suffix, compression } = nameParts(basename(path));
  const isBytes = formatsForPath(stem + suffix, builtInFormats).some(({ name }) => name === 'fasta' || name === 'fastq');
  try {
    return isBytes && !isHolding ? 0 : statSync(path).size * (compression ? COMPRESSION_RATIO : 1);
  } catch {
    return 0;
  }
}

/** Whether a command, given by its name and its parents', might fill the heap with these inputs. */
export function mayFillHeap(commandNames: readonly string[], inputs: readonly string[]): boolean {
  const isHolding = commandNames.some((name) => HOLDING_COMMANDS.includes(name));
  const weights = inputs.filter((path) => path !== '-').map((path) => weightOf(path, isHolding));
  const weight = weights.reduce((all, one) => (isHolding ? all + one : Math.max(all, one)), 0);
  const isHeapSet = /old.space|heap.size/.test(`${process.execArgv.join()} ${process.env.NODE_OPTIONS}`);
  return (isHeapSet || weight > HARMLESS_INPUT) && (heapLimit() < SMALL_HEAP || heapLimit() < weight * HEAP_PER_INPUT_BYTE);
}

/** The error for a full heap. */
export function outOfMemory(): SeqError {
  const more = 2 ** Math.ceil(Math.log2((1.5 * heapLimit()) / MEGABYTE));
  const remedy = `allow more with NODE_OPTIONS=--max-old-space-size=${more}, or cut the input into smaller files`;
  return new SeqError('limit-exceeded', `out of memory; ${remedy}`);
}

const TOO_LARGE = /^(Invalid string length|Cannot create a string longer|Array buffer allocation failed|(Map|Set) maximum size)/;

/** The coded form of V8's refusal to make one very large value. Any other error is returned as it is. */
export function asLimit(cause: unknown): unknown {
  if (cause instanceof SeqError || !(cause instanceof Error) || !TOO_LARGE.test(cause.message)) return cause;
  const reason = `out of memory (${cause.message}); work on fewer or shorter records at a time`;
  return new SeqError('limit-exceeded', reason, { cause });
}
