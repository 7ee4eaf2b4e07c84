import type { BatchSource } from '@seq/core';
import { fasta } from '@seq/seqio-fasta';
import type { Command } from 'commander';
import { batchesOf } from './batches.js';
import type { AnyFormat } from './formats.js';
import { asKind } from './input/kinds.js';
import { type Input, openInputs } from './input/open.js';
import { FILES_ARGUMENT, type InputOptions, withInputOptions } from './input/options.js';
import type { Job } from './job.js';
import { chooseFormat, requestedFormats } from './output/choose.js';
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

async function* inTurn(first: Input | undefined, rest: AsyncIterator<Input, undefined>): AsyncGenerator<Input> {
  for (let input = first; input; input = (await rest.next()).value) yield input;
}

/** Passes these inputs through the stage, and writes one output. */
async function pour(job: Job, inputs: AsyncIterator<Input, undefined>, options: PipelineOptions, stage: Stage): Promise<void> {
  const requested = requestedFormats(job, options);
  const { value: first } = await inputs.next();
  const kindOf = (input?: Input): AnyFormat['kind'] => stage.kind ?? input?.format?.kind ?? 'sequence';
  // Rows that were edited as records are no longer known to be aligned.
  const own = kindOf(first) === 'sequence' && first?.format?.kind === 'alignment' ? undefined : first?.format;
  const format = chooseFormat(requested, kindOf(first), stage.defaultFormat ?? own ?? (fasta as AnyFormat));
  const flags = { strict: options.strict, skipInvalid: options.skipInvalid };
  const joinedKind = stage.overall ? kindOf(first) : format.kind;
  const joined: BatchSource<unknown> = {
    async *batches(...request) {
      for await (const input of inTurn(first, inputs)) {
        const items = stage.transform(input, format);
        yield* asKind(items, kindOf(input), joinedKind, job, { ...flags, path: input.path }).batches(...request);
      }
      const last = [...(stage.finish?.() ?? [])];
      if (last.length > 0) yield* asKind(batchesOf(last), kindOf(first), joinedKind, job, flags).batches(...request);
    },
  };
  await writeItems(job, asKind(stage.overall?.(joined) ?? joined, joinedKind, format.kind, job, flags), format, options);
}

/** Reads each input in turn, passes it through the stage, and writes one output. */
export function runPipeline(job: Job, files: readonly string[], options: PipelineOptions, stage: Stage): Promise<void> {
  return pour(job, openInputs(job, files, options), options, stage);
}
