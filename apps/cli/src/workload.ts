// How much of a job's input becomes objects, and what V8 is told about such a job.
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { formatsForPath } from '@seq/core/toolkit';
import { builtInFormats } from './formats.js';
import { nameParts } from './input/path-name.js';

const COMPRESSION_RATIO = 4;
/** The commands that make objects of a whole FASTA or FASTQ file. The others pass it through as bytes. */
const HOLDING_COMMANDS = ['aln', 'concat', 'diff', 'evolve', 'lift', 'sort', 'verify'];

/** Work on less input than this is over too soon to be tuned, and puts no heap that Node chooses by itself at risk. */
export const LIGHT_WORK: number = 4 * 2 ** 20;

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

/** How many bytes of input a command, given by its name and its parents', may hold as objects at once. */
export function workloadOf(commandNames: readonly string[], inputs: readonly string[]): number {
  const isHolding = commandNames.some((name) => HOLDING_COMMANDS.includes(name));
  const weights = inputs.filter((path) => path !== '-').map((path) => weightOf(path, isHolding));
  return weights.reduce((all, one) => (isHolding ? all + one : Math.max(all, one)), 0);
}

/**
 * A job on annotation runs through much code for a short time each, much of it before V8 has optimized that code.
 * Inlining less ends the job a tenth to a fifth sooner. Jobs on bytes have a few tight loops, and lose by it.
 */
export function tuneFor(inputs: readonly string[]): void {
  // A V8 that has dropped the flag would print a complaint, so only those that were tried get it.
  if (workloadOf([], inputs) > LIGHT_WORK && /^1[123]\./.test(process.versions.v8) && !process.versions.bun)
    process.getBuiltinModule('node:v8').setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
}
