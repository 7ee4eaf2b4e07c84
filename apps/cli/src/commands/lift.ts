import { SeqError, type SeqRecord } from '@seq/core';
import { locate, requireNucleotides, requireResidues } from '@seq/core/toolkit';
import { liftAnnotation, liftReport, liftSummary } from '@seq/lift';
import { allOf, batchesOf } from '../batches.js';
import type { AnyFormat } from '../formats.js';
import { asKind, asRecords } from '../input/kinds.js';
import { openInput } from '../input/open.js';
import { withInputOptions } from '../input/options.js';
import type { Job } from '../job.js';
import { type AddCommand, examples } from '../options.js';
import { chooseFormat, requestedFormats } from '../output/choose.js';
import { withOutputOptions } from '../output/options.js';
import { SideFileOption } from '../output/side-file.js';
import { writeItems, writeText } from '../output/write.js';
import type { PipelineOptions } from '../pipeline.js';
import { tableOption } from './edit/flags.js';

interface LiftFlags extends PipelineOptions {
  readonly report?: string;
  readonly circular?: boolean;
  readonly table?: number;
  readonly keepIds?: boolean;
  readonly locusTagPrefix?: string;
}

interface Side {
  readonly records: SeqRecord[];
  readonly format?: AnyFormat;
}

/** Reads one file whole. What the library would refuse is refused here, where the file can be named. */
async function readSide(job: Job, path: string, flags: LiftFlags): Promise<Side> {
  const input = await openInput(job, path, flags);
  const records = await allOf(asRecords(input, job, { ungap: true }));
  try {
    if (records.length === 0) throw new SeqError('missing-data', 'expected at least one record');
    for (const record of records) {
      requireResidues(record);
      requireNucleotides(record, 'lift features to or from');
    }
  } catch (error) {
    throw error instanceof SeqError ? locate(error, { source: path }) : error;
  }
  return { records, format: input.format };
}

/** The annotation's own format, if it can hold the whole result. */
function usualFormat(job: Job, own: AnyFormat | undefined): AnyFormat {
  const holdsAll = own?.createWriter && own.keeps.includes('features') && own.keeps.includes('residues');
  return holdsAll ? own : requestedFormats(job, { to: 'genbank' })[0]!;
}

const hasFeatures = ({ records }: Side): boolean =>
  records.some(({ features }) => features.some(({ type }) => type !== 'source'));

async function lift(job: Job, annotatedPath: string, targetPath: string, flags: LiftFlags): Promise<void> {
  if (annotatedPath === '-' && targetPath === '-') throw new SeqError('invalid-argument', 'only one file can be standard input');
  if (flags.keepNames)
    throw new SeqError('invalid-argument', 'this command has one target, so --keep-names does not apply; use -o');
  const requested = requestedFormats(job, flags);
  const annotated = await readSide(job, annotatedPath, { ...flags, qual: undefined });
  if (!hasFeatures(annotated)) {
    throw new SeqError('missing-data', 'expected features to lift; the annotated file comes first', { source: annotatedPath });
  }
  const format = chooseFormat(requested, 'sequence', usualFormat(job, annotated.format));
  // --from and --read-set are about the annotation, and --qual about the target.
  const target = await readSide(job, targetPath, { ...flags, from: undefined, readSet: undefined });
  if (hasFeatures(target)) job.note('the target has features of its own, which are kept beside the lifted ones');

  const { circular, table, keepIds, locusTagPrefix, report } = flags;
  const result = await liftAnnotation(annotated.records, target.records, {
    circular,
    table,
    keepIds,
    locusTagPrefix,
    onProgress: job.progress.work('lifting'),
  });
  await writeItems(job, asKind(batchesOf(result.records), 'sequence', format.kind, job, flags), format, flags);
  if (report !== undefined) await writeText(job, liftReport(result), report);
  for (const line of liftSummary(result)) job.note(line);
  if (result.counts.placed === result.features.length) return;
  if (report === undefined) job.note('--report FILE lists each feature with the reason');
  job.reportFindings();
}

export const addLift: AddCommand = (program, job) => {
  const command = program
    .command('lift')
    .argument('<annotated>', 'the records whose features are lifted, with their residues')
    .argument('<target>', 'the new assembly, strain or plasmid');
  withOutputOptions(withInputOptions(command), "the annotation's, or GenBank")
    .description('put the features of one genome or plasmid onto another sequence')
    .addOption(new SideFileOption('--report <file>', 'write a TSV row for each feature, with its status and the reason'))
    .option('--circular', 'take every record for a circle, even if its file does not say so')
    .addOption(tableOption('the NCBI genetic code of each CDS that states none (default: 1, or 11 by their starts)'))
    .option('--keep-ids', 'keep /protein_id and /db_xref, as when the target is the next version of the same record')
    .option('--locus-tag-prefix <prefix>', 'give new locus tags with this prefix, and keep the old ones as /old_locus_tag')
    .addHelpText(
      'after',
      examples(
        'seqio lift reference.gb assembly.fa -o assembly.gb --report lift.tsv',
        'seqio lift design.dna consensus.fa -o clone.gb',
        'seqio lift genes.gff3 strain.fa --fasta genome.fa -o strain.gff3',
      ),
    )
    .addHelpText(
      'after',
      '\nExit status: 0 every feature is placed, 1 some are repaired, partial, broken or unplaced, 2 trouble.',
    )
    .action((annotated: string, target: string, flags: LiftFlags) => lift(job, annotated, target, flags));
};
