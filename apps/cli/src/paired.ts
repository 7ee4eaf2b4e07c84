// Reads that come in pairs: as two files, or interleaved in one.
import { type BatchSource, SeqError } from '@seq/core';
import { locate, plural } from '@seq/core/toolkit';
import { fasta } from '@seq/seqio-fasta';
import { pairReads, separateMates } from '@seq/utils';
import { type Command, Option } from 'commander';
import type { AnyFormat } from './formats.js';
import { asRecords } from './input/kinds.js';
import { type Input, inputPaths, openInput } from './input/open.js';
import type { InputOptions } from './input/options.js';
import type { Job } from './job.js';
import { chooseFormat, requestedFormats } from './output/choose.js';
import { makeFolder } from './output/folder.js';
import { keptPath } from './output/keep-names.js';
import { SideFileOption } from './output/side-file.js';
import { writeItems } from './output/write.js';
import { pipelineCommand, type PipelineOptions, runPipeline, type Stage } from './pipeline.js';
import { type Records, type Road, watchers } from './stages.js';

/** The flags of a command that can keep pairs in step. */
export interface PairedOptions extends PipelineOptions {
  readonly paired?: boolean;
  readonly output2?: string;
}

/** Writes all that it is given to one file. */
export type Output = (items: BatchSource<unknown>) => Promise<void>;

// Skipping one read of a pair would put the rest out of step, and a QUAL file serves only one input.
export const pairedOption = (): Option =>
  new Option('--paired', 'keep mates in step: the reads of two files, or the neighbours in one').conflicts([
    'skipInvalid',
    'qual',
  ]);

/** Adds a command that reads and writes records, singly or in pairs. */
export function pairedCommand(parent: Command, name: string): Command {
  const mates = new SideFileOption(
    '-O, --output2 <file>',
    'with --paired, write the second reads here (default: interleave them)',
    'records',
  );
  return pipelineCommand(parent, name)
    .optionsGroup('Paired reads:')
    .addOption(pairedOption())
    .addOption(mates.conflicts('outDir'))
    .optionsGroup('Options:');
}

/** The pairs of one or two files, with the inputs and a name for them in messages. */
export async function openPairs(
  job: Job,
  files: readonly string[],
  options: InputOptions,
): Promise<{ pairs: Records; inputs: Input[]; name: string }> {
  const paths = inputPaths(files);
  if (paths.length > 2)
    throw new SeqError(
      'invalid-argument',
      `expected two files of mates or one interleaved file, found ${plural(paths.length, 'file')}`,
    );
  if (paths[0] === paths[1]) throw new SeqError('invalid-argument', 'expected two files of mates, found the same file twice');
  const inputs: Input[] = [];
  for (const path of paths) inputs.push(await openInput(job, path, options));
  const [first, second] = inputs.map((input) => asRecords(input, job, options));
  const name = paths.map((path) => (path === '-' ? 'standard input' : path)).join(' and ');
  const pairs: Records = {
    async *batches(parts) {
      try {
        yield* pairReads(first!, second).batches(parts);
      } catch (error) {
        throw error instanceof SeqError ? locate(error, { source: name }) : error;
      }
    },
  };
  return { pairs, inputs, name };
}

/** The format to write pairs in: one that was requested, or else the input's. */
export function recordFormat(requested: readonly AnyFormat[], own: AnyFormat | undefined): AnyFormat {
  const format = chooseFormat(requested, 'sequence', own?.kind === 'sequence' ? own : (fasta as AnyFormat));
  if (format.kind === 'sequence') return format;
  throw new SeqError('invalid-argument', `--paired needs a sequence format such as fastq, but ${format.name} holds alignments`);
}

/** Writes first reads to one output and their mates to the other. A batch is read only when both are ready for it. */
export async function writeApart(pairs: Records, first: Output, second: Output): Promise<void> {
  const steps = separateMates(pairs);
  type Step = ReturnType<typeof steps.next>;
  let wake: ((step: Step) => void) | undefined;
  function nextForBoth(): Step {
    if (!wake) return new Promise((resolve) => (wake = resolve));
    const step = steps.next();
    wake(step);
    wake = undefined;
    return step;
  }
  const side = (index: 0 | 1): Records => ({
    async *batches() {
      for (let step; !(step = await nextForBoth()).done;) yield* step.value[index].batches();
    },
  });
  await Promise.all([first(side(0)), second(side(1))]);
}

/** One output for interleaved pairs, or two. */
function outputsFor(job: Job, inputs: readonly Input[], options: PairedOptions): Output[] {
  const { output = '-', output2, outDir, keepNames = false } = options;
  if (keepNames !== (outDir !== undefined))
    throw new SeqError('invalid-argument', 'with --paired, --out-dir and --keep-names go together');
  if (output2 === output)
    throw new SeqError('invalid-argument', 'expected --output2 to differ from --output; leave it out to interleave');
  const formatFor = (path?: string): AnyFormat =>
    recordFormat(requestedFormats(job, { ...options, output: path }), inputs[0]!.format);
  function keptName(input: Input, folder: string): string {
    const path = keptPath(input, formatFor(), folder, options);
    makeFolder(folder);
    job.outputs.group.claim(path);
    return path;
  }
  const paths =
    outDir === undefined ? [output, ...(output2 === undefined ? [] : [output2])] : inputs.map((input) => keptName(input, outDir));
  return paths.map((path) => {
    const format = formatFor(keepNames ? undefined : path);
    return (items) => writeItems(job, items, format, { ...options, outDir: undefined, output: path });
  });
}

/** Passes the inputs along a road and writes the result: in pairs if the flags say so, and otherwise through `stageOf`. */
export async function runRoad(
  job: Job,
  files: readonly string[],
  options: PairedOptions,
  stageOf: (job: Job, options: InputOptions, road: Road) => Stage,
  road: Road,
): Promise<void> {
  if (options.output2 !== undefined && !options.paired) throw new SeqError('invalid-argument', '--output2 needs --paired');
  if (!options.paired) return runPipeline(job, files, options, stageOf(job, options, road));
  const { pairs, inputs, name } = await openPairs(job, files, options);
  const [first, second] = outputsFor(job, inputs, options);
  const kept = road(pairs, watchers(job, options, { path: name }));
  await (second ? writeApart(kept, first!, second) : first!(kept));
}
