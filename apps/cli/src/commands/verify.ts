import { basename } from 'node:path';
import { SeqError, SeqRecord } from '@seq/core';
import { grouped, locate, requireNucleotides, requireResidues } from '@seq/core/toolkit';
import {
  assembleReads,
  correctedReferences,
  htmlReport,
  jsonReport,
  textReport,
  tsvReport,
  type Verification,
  verifyReads,
} from '@seq/sanger';
import { InvalidArgumentError, Option } from 'commander';
import { allOf, batchesOf } from '../batches.js';
import type { AnyFormat } from '../formats.js';
import { asKind, asRecords } from '../input/kinds.js';
import { openInput } from '../input/open.js';
import { type InputOptions, withInputOptions } from '../input/options.js';
import type { Job } from '../job.js';
import { type AddCommand, examples, repeated, wholeNumber } from '../options.js';
import { chooseFormat, requestedFormats } from '../output/choose.js';
import { OUTPUT_FLAG } from '../output/options.js';
import { SideFileOption } from '../output/side-file.js';
import { reportFormatOf, writeItems, writeText } from '../output/write.js';
import { wantsColor } from '../terminal/color.js';

const REPORTS = { text: textReport, json: jsonReport, tsv: tsvReport, html: htmlReport };

interface VerifyFlags extends InputOptions {
  readonly format?: keyof typeof REPORTS;
  readonly output?: string;
  readonly color: 'auto' | 'always' | 'never';
  readonly verbose?: boolean;
  readonly require?: string[];
  readonly minQuality?: number;
  readonly minShare?: number;
  readonly circular?: boolean;
  readonly consensus?: string;
  readonly consensusFormat?: string;
  /** False with --no-reference. */
  readonly reference: boolean;
}

interface Reads {
  readonly records: SeqRecord[];
  readonly names: string[];
  readonly unreadable: (string | undefined)[];
}

function share(text: string): number {
  const value = text.endsWith('%') ? Number(text.slice(0, -1)) / 100 : Number(text);
  if (!(value >= 0.05 && value <= 0.5)) throw new InvalidArgumentError('Expected a share from 0.05 to 0.5, or from 5% to 50%.');
  return value;
}

async function readReference(job: Job, path: string, flags: VerifyFlags): Promise<SeqRecord[]> {
  const records = await allOf(asRecords(await openInput(job, path, { ...flags, qual: undefined }), job, { ungap: true }));
  try {
    if (!records.some(({ length }) => length > 0)) throw new SeqError('missing-data', 'expected a reference with bases');
    for (const record of records) {
      requireResidues(record);
      requireNucleotides(record, 'check reads against');
    }
  } catch (error) {
    throw error instanceof SeqError ? locate(error, { source: path }) : error;
  }
  if (flags.consensus !== undefined && records[0]!.trace)
    job.note(`${path} is taken as the reference; to join it with the other reads, add --no-reference`);
  return records;
}

/** Faults of a file's content. A missing file or a wrong flag is the user's slip, and stops the run. */
const DAMAGE = new Set([
  'checksum-mismatch',
  'corrupt',
  'invalid-quality',
  'invalid-residue',
  'length-mismatch',
  'syntax',
  'truncated',
  'unknown-format',
]);

/** One damaged file does not hold up the rest of a plate. */
async function readOne(job: Job, path: string, flags: InputOptions): Promise<{ records: SeqRecord[]; damage?: string }> {
  try {
    return { records: await allOf(asRecords(await openInput(job, path, flags), job, { ungap: true })) };
  } catch (error) {
    if (!(error instanceof SeqError) || !DAMAGE.has(error.code) || flags.strict) throw error;
    job.say(`left out: ${error.message} [${error.code}]`);
    return { records: [], damage: error.reason };
  }
}

/** A trace goes by its file's name, which people know better than the sample name within it. An empty file is a failed read. */
async function readReads(job: Job, paths: readonly string[], flags: InputOptions): Promise<Reads> {
  const reads: Reads = { records: [], names: [], unreadable: [] };
  const fileNames = paths.map((path) => basename(path));
  for (const [index, path] of paths.entries()) {
    const { records, damage } = await readOne(job, path, flags);
    const file = fileNames.indexOf(fileNames[index]!) === fileNames.lastIndexOf(fileNames[index]!) ? fileNames[index]! : path;
    for (const record of records.length > 0 ? records : [new SeqRecord({ residues: '' })]) {
      reads.records.push(record);
      reads.unreadable.push(damage);
      reads.names.push((records.length === 1 && path !== '-') || !record.id ? file : record.id);
    }
  }
  return reads;
}

function consensusFormat(job: Job, { consensus, consensusFormat, reference }: VerifyFlags): AnyFormat {
  const [usual] = requestedFormats(job, { to: reference ? 'genbank' : 'fastq' });
  return chooseFormat(requestedFormats(job, { to: consensusFormat, output: consensus }), 'sequence', usual!);
}

/** Says what the corrected reference does not tell, since it looks complete. */
function noteLimitsOfConsensus(job: Job, { bases, variants, interruptions }: Verification): void {
  const unread = bases.total - bases.covered;
  if (unread > 0) job.note(`the consensus repeats the reference in the ${grouped(unread)} bp that no good read covers`);
  if (interruptions.length > 0 || variants.some(({ confident }) => !confident))
    job.note('the consensus leaves out doubtful differences, heterozygous indels, mixtures and departures; see the report');
}

/** The reads agree with their contig even where they are mixed, so the report is silent about that. */
function noteMixedCalls(job: Job, { residues }: SeqRecord): void {
  const codes = [...residues.matchAll(/[^ACGT]/g)].map(({ 0: code, index }) => `${code} at ${grouped(index + 1)}`);
  if (codes.length > 0) job.note(`the contig has ambiguity codes: ${codes.join(', ')}`);
}

function report(job: Job, result: Verification, referenceName: string, flags: VerifyFlags): Promise<void> {
  const { output = '-', verbose } = flags;
  const color = flags.color === 'auto' ? output === '-' && wantsColor() : flags.color === 'always';
  return writeText(job, REPORTS[flags.format ?? reportFormatOf(output)](result, { referenceName, verbose, color }), output);
}

async function verify(job: Job, files: readonly string[], flags: VerifyFlags): Promise<void> {
  const { minQuality, minShare, circular, consensus, strict } = flags;
  if (flags.reference && files.length < 2) throw new SeqError('invalid-argument', 'expected a reference and at least one read');
  if (files.filter((path) => path === '-').length > 1)
    throw new SeqError('invalid-argument', 'only one file can be standard input');
  if (consensus !== undefined && consensus !== '-' && job.outputs.group.isInput(consensus))
    throw new SeqError('invalid-argument', 'this is also an input, which the consensus would replace', { source: consensus });
  const format = consensus === undefined ? undefined : consensusFormat(job, flags);
  const given = flags.reference ? await readReference(job, files[0]!, flags) : undefined;
  // --from, --read-set and --fasta are about the reference, if there is one.
  const readFlags = given ? { ...flags, from: undefined, readSet: undefined, fasta: undefined } : flags;
  const { records, names, unreadable } = await readReads(job, files.slice(given ? 1 : 0), readFlags);

  const settings = { minQuality, minShare, names, strict, onWarning: job.onWarning };
  const references = given ?? [assembleReads(records, settings)];
  const result = verifyReads(references, records, {
    ...settings,
    circular,
    unreadable,
    require: flags.require,
    onProgress: job.progress.work('placing reads'),
  });
  if (!result.passed) job.reportFindings();
  if (format) {
    const written = batchesOf(given ? correctedReferences(result, settings) : references);
    await writeItems(job, asKind(written, 'sequence', format.kind, job, {}), format, { output: consensus, strict });
    if (given) noteLimitsOfConsensus(job, result);
  }
  if (!given) noteMixedCalls(job, references[0]!);
  await report(job, result, given ? files[0]! : 'the contig of the reads', flags);
}

export const addVerify: AddCommand = (program, job) => {
  const command = program
    .command('verify')
    .usage('[options] <reference> <reads...>')
    .argument('<files...>', 'the reference in any format, then the reads as traces, FASTQ or FASTA');
  withInputOptions(command)
    .description('check Sanger reads against a reference')
    .addOption(
      new Option('--format <name>', 'the kind of report (default: by the suffix of -o, or else text)').choices(
        Object.keys(REPORTS),
      ),
    )
    .option(...OUTPUT_FLAG)
    .option(
      '--require <feature>',
      'fail unless this name or type of feature is confirmed from end to end; may be repeated',
      repeated,
    )
    .option('--min-quality <score>', 'the Phred score from which a call is good (default: 20)', wholeNumber)
    .option('--min-share <share>', 'the share of the signal from which a second peak is a mixed call (default: 0.2)', share)
    .option('--circular', 'take the reference for a circle, even if its file does not say so')
    .addOption(new SideFileOption('--consensus <file>', 'write the corrected reference, or the contig of the reads', 'records'))
    .option('--consensus-format <format>', 'the format of the consensus (default: by its suffix)')
    .option('--no-reference', 'take all files for reads, join them into a contig, and check them against that')
    .option('--verbose', 'list all that the text report cuts short')
    .addOption(new Option('--color <when>', 'colour the text report').choices(['auto', 'always', 'never']).default('auto'))
    .addHelpText(
      'after',
      examples(
        'seqio verify plasmid.gb *.ab1',
        'seqio verify plasmid.gb *.ab1 --require GFP -o report.html',
        'seqio verify plasmid.gb *.ab1 --consensus clone.gb',
        'seqio verify --no-reference forward.ab1 reverse.ab1 --consensus contig.fastq',
      ),
    )
    .addHelpText(
      'after',
      '\nExit status: 0 every file is read, something is covered and nothing confident differs, 1 otherwise, 2 trouble.',
    )
    .action((files: string[], flags: VerifyFlags) => verify(job, files, flags));
};
