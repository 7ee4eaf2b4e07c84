import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Batch, type BatchSource, SeqError } from '@seq/core';
import { plural } from '@seq/core/toolkit';
import { fasta } from '@seq/seqio-fasta';
import { InvalidArgumentError, Option } from 'commander';
import type { AnyFormat } from '../formats.js';
import { inputPaths, openInput, openInputs } from '../input/open.js';
import { FILES_ARGUMENT, withInputOptions } from '../input/options.js';
import { type Job, once } from '../job.js';
import { type AddCommand, examples, setting, wholeNumber } from '../options.js';
import { chooseFormat, requestedFormats } from '../output/choose.js';
import { makeFolder, suffixOf } from '../output/folder.js';
import { GZIP_LEVEL_FLAG } from '../output/options.js';
import { countEnding, Dealer } from '../output/parts.js';
import { writeItems } from '../output/write.js';
import { openPairs, type Output, pairedOption, type PairedOptions, recordFormat, writeApart } from '../paired.js';
import type { Records } from '../stages.js';

interface SplitOptions extends PairedOptions {
  readonly outDir: string;
  readonly parts?: number;
  readonly records?: number;
}

function positive(text: string): number {
  if (wholeNumber(text) === 0) throw new InvalidArgumentError('Expected a number above 0.');
  return Number(text);
}

/** Parts are consecutive, so that joining them gives the input's order. Their sizes must therefore be known first. */
async function countItems(job: Job, paths: readonly string[], options: SplitOptions): Promise<number> {
  let count = 0;
  for (const path of paths) {
    if (path === '-' || statSync(path, { throwIfNoEntry: false })?.isFIFO()) {
      throw new SeqError('invalid-argument', '--parts reads its input twice, so it needs a file; use --records with a pipe');
    }
    const input = await openInput(job, path, options, { onWarning() {}, ...(options.skipInvalid && { onInvalid() {} }) });
    for await (const batch of input.batches(['residues'], { inPieces: true })) count += countEnding(batch);
  }
  return count;
}

/** The items of all inputs, and the format of the parts. */
async function openAll(
  job: Job,
  files: readonly string[],
  options: SplitOptions,
  requested: readonly AnyFormat[],
): Promise<[BatchSource<unknown>, AnyFormat]> {
  if (options.paired) {
    const { pairs, inputs } = await openPairs(job, files, options);
    return [pairs, recordFormat(requested, inputs[0]!.format)];
  }
  const inputs = openInputs(job, files, options);
  const { value: first } = await inputs.next();
  const format = chooseFormat(requested, first?.format?.kind ?? 'sequence', first?.format ?? (fasta as AnyFormat));
  async function* batches(...request: Parameters<BatchSource<unknown>['batches']>): AsyncGenerator<Batch<unknown>> {
    for (let input = first; input; input = (await inputs.next()).value) {
      if (input.format?.kind !== format.kind)
        throw new SeqError('unsupported', `expected ${format.kind}s, as ${format.name} holds; convert the file first`, {
          source: input.path,
        });
      yield* input.batches(...request);
    }
  }
  return [{ batches }, format];
}

async function split(job: Job, files: readonly string[], options: SplitOptions): Promise<void> {
  const { parts, records, outDir, paired } = options;
  if (!parts && !records) throw new SeqError('invalid-argument', 'expected --parts or --records');
  const requested = requestedFormats(job, options);
  const unit = paired ? 2 : 1;
  const total = parts ? Math.ceil((await countItems(job, inputPaths(files), options)) / unit) : 0;
  const [source, format] = await openAll(job, files, options, requested);
  // A writer's settings may call for the header, as an id with its version does.
  const batches = source.batches(options.set ? undefined : format.keeps, { inPieces: format === (fasta as AnyFormat) });
  const dealer = new Dealer(batches[Symbol.asyncIterator]());
  const sizeOfPart = (index: number): number => unit * (records ?? Math.floor(total / parts!) + Number(index < total % parts!));
  // Every part would draw the same warning.
  const onWarning = once(({ code, reason, record }) => job.onWarning(new SeqError(code, reason, { source: outDir, record })));
  const names = new Set<string>();
  makeFolder(outDir);
  function outputOf(index: number, side: string): Output {
    const name = `part-${String(index + 1).padStart(5, '0')}${side}${suffixOf(format, options.gzip)}`;
    const output = join(outDir, name);
    names.add(name);
    job.outputs.group.claim(output);
    return (items) => writeItems(job, items, format, { ...options, outDir: undefined, output }, onWarning);
  }
  for (let index = 0; parts ? index < parts : await dealer.hasMore(); index++) {
    const part = dealer.take(sizeOfPart(index));
    if (paired && files.length === 2) await writeApart(part as Records, outputOf(index, '_R1'), outputOf(index, '_R2'));
    else await outputOf(index, '')(part);
  }
  if (await dealer.hasMore()) throw new SeqError('io', 'the input grew while it was being split');
  const strays = readdirSync(outDir).filter((name) => /^part-\d+(_R[12])?\./.test(name) && !names.has(name)).length;
  if (strays > 0) job.note(`warning: ${outDir} also holds ${plural(strays, 'part')} from an earlier run`);
}

export const addSplit: AddCommand = (program, job) => {
  withInputOptions(program.command('split').argument(...FILES_ARGUMENT))
    .description('cut files into consecutive parts, between records')
    .addOption(
      new Option('--parts <count>', 'make this many parts, with equal numbers of records')
        .argParser(positive)
        .conflicts('records'),
    )
    .option('--records <count>', 'put this many records, or pairs, in each part', positive)
    .addOption(pairedOption())
    .requiredOption('--out-dir <folder>', 'where to write part-00001, part-00002 and so on')
    .option('--to <format>', "the format of the parts (default: the input's)")
    .option('--gzip', 'compress the parts')
    .option(...GZIP_LEVEL_FLAG)
    .option('--set <name=value>', 'an option of the output format, such as lineWidth=80', setting)
    .addHelpText(
      'after',
      examples(
        'seqio split genomes.gb.gz --parts 8 --out-dir parts',
        'seqio split reads.fq.gz --records 1000000 --gzip --out-dir parts',
        'seqio split --paired r1.fq.gz r2.fq.gz --parts 4 --gzip --out-dir parts',
      ),
    )
    .action((files: string[], options: SplitOptions) => split(job, files, options));
};
