// The flags of the commands that write alignments, and the further files that they name.
import { formatsBesideSequences, stringifyPartitions, watchNames } from '@seq/alignio';
import { type Alignment, type Format, SeqError } from '@seq/core';
import type { Command } from 'commander';
import type { AnyFormat } from '../../formats.js';
import type { Job } from '../../job.js';
import { SideFileOption } from '../../output/side-file.js';
import { writeText } from '../../output/write.js';
import { type PipelineOptions, runPipeline, type Stage } from '../../pipeline.js';
import { tabbedTable } from '../../terminal/table.js';

export interface AlignmentOutputOptions extends PipelineOptions {
  readonly nameMap?: string;
  readonly partitions?: string;
}

export function withNameMap(command: Command): Command {
  const help = "write an alignment's rows under safe names, as --set safeNames=true does, and save the old and new names here";
  return command.addOption(new SideFileOption('--name-map <file>', help));
}

export function withPartitions(command: Command): Command {
  const help = 'save the partitions for RAxML and IQ-TREE here; as NEXUS character sets if the name ends in .nex';
  return command.addOption(new SideFileOption('--partitions <file>', help));
}

/** The format that gives safe names. FASTA does so as `fasta-aligned`, which writes the same text. */
function namingFormat(format: AnyFormat): Format<Alignment> {
  if (format.name === 'fasta') return formatsBesideSequences.find(({ name }) => name === 'fasta-aligned')!;
  if (Object.hasOwn(format.options, 'safeNames')) return format as Format<Alignment>;
  throw new SeqError('invalid-argument', `safe names need an alignment format, and ${format.name} is none`);
}

/** `runPipeline` for a command that may write alignments, and so takes `--name-map`. */
export async function runWithNameMap(job: Job, files: string[], given: AlignmentOutputOptions, stage: Stage): Promise<void> {
  const { nameMap, set } = given;
  if (nameMap === undefined && set?.safeNames !== 'true') return runPipeline(job, files, given, stage);
  const lines = new Set([tabbedTable([['old', 'new']])]);
  const note = (name: string, written: string): void => void lines.add(tabbedTable([[name, written]]));
  const adapt = (format: AnyFormat): AnyFormat => watchNames(namingFormat(format), note) as AnyFormat;
  await runPipeline(job, files, { ...given, set: { safeNames: 'true', ...set } }, { ...stage, adapt });
  if (nameMap !== undefined) await writeText(job, lines, nameMap);
}

/** Without the character sets and data types, for a format that cannot hold them, where leaving them out is no loss. */
export function withoutSets(alignment: Alignment, output: AnyFormat): Alignment {
  return ['nexus', 'jsonl'].includes(output.name) ? alignment : alignment.with({ characterSets: [], dataTypes: [] });
}

/** The file that `--partitions` names. It is for one alignment. */
export class PartitionFile {
  private text?: string;
  private isMixed: boolean = false;

  constructor(private readonly path: string | undefined) {}

  /** Notes the alignment's partitions if they are wanted, and returns what is left to write in the output format. */
  take(alignment: Alignment, output: AnyFormat): Alignment {
    if (this.path === undefined) return alignment;
    if (this.text !== undefined)
      throw new SeqError('too-many-records', '--partitions describes one alignment, but here is another');
    this.text = stringifyPartitions(alignment, { format: /\.(nex|nexus|nxs)$/i.test(this.path) ? 'nexus' : 'raxml' });
    this.isMixed = alignment.dataTypes.length > 1;
    return withoutSets(alignment, output);
  }

  async write(job: Job): Promise<void> {
    if (this.path === undefined) return;
    if (this.text === undefined) throw new SeqError('missing-data', 'there is no alignment for --partitions to describe');
    if (this.isMixed) job.note('the partitions mix types of data; RAxML reads that, but IQ-TREE needs a file for each type');
    await writeText(job, this.text, this.path);
  }
}
