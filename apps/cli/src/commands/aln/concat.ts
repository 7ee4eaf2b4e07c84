import { basename } from 'node:path';
import { concatAlignments } from '@seq/alignio';
import type { Alignment } from '@seq/core';
import { plural } from '@seq/core/toolkit';
import { Option } from 'commander';
import type { AnyFormat } from '../../formats.js';
import type { Job } from '../../job.js';
import { type AddCommand, examples } from '../../options.js';
import { pipelineCommand } from '../../pipeline.js';
import {
  type AlignmentOutputOptions,
  PartitionFile,
  runWithNameMap,
  withNameMap,
  withoutSets,
  withPartitions,
} from './output.js';
import { eachAlignment } from './support.js';

interface Options extends AlignmentOutputOptions {
  readonly fill?: string;
}

interface Source {
  readonly path: string;
  readonly alignments: Alignment[];
}

/** A part is named after its file. Where a file holds several, or has no name, their own ids come first. */
function named({ path, alignments }: Source): Alignment[] {
  const stem = path === '-' ? 'part' : basename(path).replace(/(?<=.)\.[^.]*(\.(b?gz|zst|xz|bz2))?$/i, '');
  if (alignments.length === 1 && path !== '-') return [alignments[0]!.with({ id: stem })];
  return alignments.map((alignment, index) => alignment.with({ id: alignment.id || `${stem}_${index + 1}` }));
}

function noteFilling(job: Job, parts: readonly Alignment[], { rows }: Alignment): void {
  const lacking = parts.filter((part) => part.rows.length < rows.length);
  const count = lacking.reduce((sum, part) => sum + rows.length - part.rows.length, 0);
  if (count > 0) job.note(`filled ${plural(count, 'missing row')} in ${lacking.length} of ${plural(parts.length, 'alignment')}`);
}

async function join(job: Job, files: string[], options: Options): Promise<void> {
  const sources: Source[] = [];
  const partitions = new PartitionFile(options.partitions);
  let output: AnyFormat;
  await runWithNameMap(job, files, options, {
    kind: 'alignment',
    transform(input, format) {
      const alignments: Alignment[] = [];
      sources.push({ path: input.path, alignments });
      output = format;
      return eachAlignment(job, options, (alignment) => (alignments.push(alignment), []))(input, format);
    },
    finish() {
      const parts = sources.flatMap(named);
      const joined = concatAlignments(parts, { fill: options.fill, strict: options.strict, onWarning: job.onWarning });
      noteFilling(job, parts, joined);
      const left = partitions.take(joined, output);
      return [parts.some(({ characterSets }) => characterSets.length > 0) ? left : withoutSets(left, output)];
    },
  });
  await partitions.write(job);
}

export const addAlnConcat: AddCommand = (aln, job) => {
  withNameMap(withPartitions(pipelineCommand(aln, 'concat', { reads: 'alignment' })))
    .description('join alignments side by side, matching rows by id and filling missing taxa')
    .addOption(new Option('--fill <character>', 'what a missing taxon gets (default: -)').choices(['-', '?', 'N', 'X']))
    .addHelpText(
      'after',
      examples(
        'seqio aln concat genes/*.fasta -o all.phy --partitions all.partitions',
        'seqio aln concat cox1.aln rbcL.aln -o all.nex --name-map names.tsv',
      ),
    )
    .action((files: string[], options: Options) => join(job, files, options));
};
