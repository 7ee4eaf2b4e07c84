import { type BatchSource, SeqError } from '@seq/core';
import { fasta } from '@seq/seqio-fasta';
import type { Command } from 'commander';
import { batchesOf } from './batches.js';
import type { AnyFormat } from './formats.js';
import { asKind } from './input/kinds.js';
import { type Input, inputPaths, openInput, openInputs } from './input/open.js';
import { FILES_ARGUMENT, type InputOptions, withInputOptions } from './input/options.js';
import type { Job } from './job.js';
import { chooseFormat, requestedFormats } from './output/choose.js';
import { makeFolder } from './output/folder.js';
import { keptPath } from './output/keep-names.js';
import { type OutputOptions, withOutputOptions } from './output/options.js';
import { writeItems } from './output/write.js';

export type PipelineOptions = InputOptions & OutputOptions;

/** What a command does between reading and writing. */
export interface Stage {
  /** The items to write for one input. `output` is the format that they will be written in. */
  transform(input: Input, output: AnyFormat): BatchSource<unknown>;
  /** Takes the items of all inputs that share an output, after `transform`. It may stop early. */
  overall?(items: BatchSource<unknown>): BatchSource<unknown>;
  /** The kind of those items. By default, the input's. */
  readonly kind?: AnyFormat['kind'];
  /** The format to write when no flag names one. By default, the first input's. */
  readonly defaultFormat?: AnyFormat;
  /** Changes the output format once it is chosen. */
  adapt?(format: AnyFormat): AnyFormat;
  /** Runs after the last input and before the output is completed. It may add items, or throw to leave no output. */
  finish?(): Iterable<unknown> | undefined;
}

/** What a command's flags and help depend on: the kind of item that it reads, and the format that it usually writes. */
interface Habits {
  readonly reads?: AnyFormat['kind'];
  readonly writes?: string;
}

/** Adds a command that reads files and writes records or alignments, with the flags that all of them share. */
export function pipelineCommand(parent: Command, name: string, { reads, writes }: Habits = {}): Command {
  return withOutputOptions(withInputOptions(parent.command(name).argument(...FILES_ARGUMENT), reads), writes);
}

const kindOf = (stage: Stage, input?: Input): AnyFormat['kind'] => stage.kind ?? input?.format?.kind ?? 'sequence';

function formatFor(requested: readonly AnyFormat[], stage: Stage, input?: Input): AnyFormat {
  const kind = kindOf(stage, input);
  // Rows that were edited as records are no longer known to be aligned.
  const own = kind === 'sequence' && input?.format?.kind === 'alignment' ? undefined : input?.format;
  const format = chooseFormat(requested, kind, stage.defaultFormat ?? own ?? (fasta as AnyFormat));
  return stage.adapt?.(format) ?? format;
}

/** The inputs of one output. Each of the rest is opened only when the one before is done. */
interface Inputs {
  readonly first?: Input;
  readonly rest?: AsyncIterator<Input, undefined>;
}

/** What the stage makes of these inputs, as items for `format`. */
function staged(
  job: Job,
  { first, rest }: Inputs,
  format: AnyFormat,
  options: PipelineOptions,
  stage: Stage,
): BatchSource<unknown> {
  const flags = { strict: options.strict, skipInvalid: options.skipInvalid, verbatim: format.name === 'fasta' };
  const kind = stage.overall ? kindOf(stage, first) : format.kind;
  const joined: BatchSource<unknown> = {
    async *batches(...request) {
      for (let input = first; input; input = (await rest?.next())?.value) {
        const items = stage.transform(input, format);
        yield* asKind(items, kindOf(stage, input), kind, job, { ...flags, path: input.path }).batches(...request);
      }
      const last = rest ? [...(stage.finish?.() ?? [])] : [];
      if (last.length > 0) yield* asKind(batchesOf(last), kindOf(stage, first), kind, job, flags).batches(...request);
    },
  };
  return asKind(stage.overall?.(joined) ?? joined, kind, format.kind, job, flags);
}

/** Writes a file for each input, under its name. */
async function runApart(job: Job, files: readonly string[], options: PipelineOptions, stage: Stage): Promise<void> {
  const { outDir } = options;
  if (outDir === undefined) throw new SeqError('invalid-argument', '--keep-names needs --out-dir');
  const requested = requestedFormats(job, options);
  for (const path of inputPaths(files)) {
    const input = await openInput(job, path, options);
    const format = formatFor(requested, stage, input);
    const output = keptPath(input, format, outDir, options);
    makeFolder(outDir);
    job.outputs.group.claim(output);
    const items = staged(job, { first: input.format && input }, format, options, stage);
    await writeItems(job, items, format, { ...options, outDir: undefined, output });
  }
  if ([...(stage.finish?.() ?? [])].length > 0)
    throw new SeqError('invalid-argument', 'this command joins its inputs, so --keep-names does not apply; use -o');
}

/** Reads each input in turn, passes it through the stage, and writes the result. */
export async function runPipeline(job: Job, files: readonly string[], options: PipelineOptions, stage: Stage): Promise<void> {
  if (options.keepNames) return runApart(job, files, options, stage);
  const requested = requestedFormats(job, options);
  const rest = openInputs(job, files, options);
  const { value: first } = await rest.next();
  const format = formatFor(requested, stage, first);
  await writeItems(job, staged(job, { first, rest }, format, options, stage), format, options);
}
