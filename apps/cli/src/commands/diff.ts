import { type Format, SeqError, type SeqRecord } from '@seq/core';
import { printable } from '@seq/core/toolkit';
import { diffFiles, type FileDiff, htmlReport, jsonReport, textReport, tsvReport } from '@seq/diff';
import { Option } from 'commander';
import { allOf } from '../batches.js';
import { asRecords } from '../input/kinds.js';
import { openInput } from '../input/open.js';
import { type InputOptions, withInputOptions } from '../input/options.js';
import type { Job } from '../job.js';
import { type AddCommand, examples } from '../options.js';
import { OUTPUT_FLAG } from '../output/options.js';
import { reportFormatOf, writeText } from '../output/write.js';
import { wantsColor } from '../terminal/color.js';

const REPORTS = { text: textReport, json: jsonReport, tsv: tsvReport, html: htmlReport };

interface DiffFlags extends InputOptions {
  readonly format?: keyof typeof REPORTS;
  readonly output?: string;
  readonly color: 'auto' | 'always' | 'never';
  readonly all?: boolean;
  readonly verbose?: boolean;
  readonly type?: string[];
  readonly ignoreQualifier?: string[];
  readonly ignoreHeader?: boolean;
  readonly dbXrefPrefix?: string[];
  readonly circular?: boolean;
  readonly git?: boolean;
}

/** Gathers names from a repeated flag, each of which may list several. */
const names = (value: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...value.split(',').map((name) => name.trim()),
];

async function compare(job: Job, paths: readonly string[], flags: DiffFlags): Promise<FileDiff> {
  const sides: SeqRecord[][] = [];
  const formats: (Format<unknown> | undefined)[] = [];
  // Git for Windows also calls a missing side /dev/null.
  for (const path of paths) {
    const input = path === '/dev/null' ? undefined : await openInput(job, path, flags);
    sides.push(input ? await allOf(asRecords(input, job)) : []);
    formats.push(input?.format);
  }
  for (const type of flags.type ?? []) {
    const isPresent = sides.some((records) => records.some(({ features }) => features.some((feature) => feature.type === type)));
    if (!isPresent && !flags.git) job.note(`warning: neither side has a feature of the type "${type}"`);
  }
  const showAligning = job.progress.work('aligning');
  return diffFiles(sides[0]!, sides[1]!, {
    includeAll: flags.all,
    types: flags.type,
    ignoreQualifiers: flags.ignoreQualifier,
    ignoreHeader: flags.ignoreHeader,
    dbXrefPrefixes: flags.dbXrefPrefix,
    circular: flags.circular,
    onProgress: (progress) => progress.stage === 'sequence' && showAligning(progress),
    formats: { old: formats[0], new: formats[1] },
  });
}

function isColoured({ color, output = '-', git }: DiffFlags): boolean {
  if (color !== 'auto') return color === 'always';
  // Under git's pager, standard output is a pipe that ends at the terminal.
  const isPaged = git && process.env.GIT_PAGER_IN_USE && !process.env.NO_COLOR;
  return output === '-' && (Boolean(isPaged) || wantsColor());
}

function report(job: Job, diff: FileDiff, [oldName, newName]: readonly string[], flags: DiffFlags): Promise<void> {
  const options = { oldName, newName, verbose: flags.verbose, color: isColoured(flags) };
  return writeText(job, REPORTS[flags.format ?? reportFormatOf(flags.output)](diff, options), flags.output);
}

/** Git passes a path, then a file, hash and mode for each side, then for a rename the new path. It stops at any status but 0. */
async function asGitDriver(job: Job, args: readonly string[], flags: DiffFlags): Promise<void> {
  if (args.length === 1) return writeText(job, `* Unmerged path ${printable(args[0]!)}\n`);
  if (args.length < 7)
    throw new SeqError('invalid-argument', `--git expects the 7 arguments that git gives a diff driver, found ${args.length}`);
  const paths = [args[1]!, args[4]!];
  const labels = [`a/${args[0]}`, `b/${args[7] ?? args[0]}`].map((label, side) =>
    paths[side] === '/dev/null' ? '/dev/null' : label,
  );
  let diff: FileDiff;
  try {
    diff = await compare(job, paths, flags);
  } catch (error) {
    if (!(error instanceof SeqError)) throw error;
    const message = error.message.replace(
      error.source ?? '',
      () => labels[paths.indexOf(error.source ?? '')] ?? error.source ?? '',
    );
    const lines = [`--- ${labels[0]}`, `+++ ${labels[1]}`, `Not compared: ${message}; git's --no-ext-diff shows the lines`];
    return writeText(
      job,
      lines.map((line) => `${printable(line)}\n`),
    );
  }
  return report(job, diff, labels, flags);
}

export const addDiff: AddCommand = (program, job) => {
  withInputOptions(
    program
      .command('diff')
      .usage('[options] <old> <new>')
      .argument('<files...>', 'the old and the new version, in any formats; "-" for standard input'),
  )
    .description('say what changed between two versions of a record, file or assembly')
    .addOption(
      new Option('--format <name>', 'the kind of report (default: by the suffix of -o, or else text)').choices(
        Object.keys(REPORTS),
      ),
    )
    .option(...OUTPUT_FLAG)
    .option('--all', 'list unchanged features too')
    .option('--verbose', 'list all that the text report sums up, shortens or has no room for')
    .option('--type <keys>', 'look only at features of these types, such as gene,CDS', names)
    .option('--ignore-qualifier <names>', 'pass over changes to these qualifiers, such as note,db_xref:GI', names)
    .option('--ignore-header', 'pass over changes to the header')
    .option('--db-xref-prefix <databases>', 'match by /db_xref only for these databases, such as GeneID', names)
    .option('--circular', 'look for a moved origin even if neither file says that it is circular')
    .addOption(new Option('--color <when>', 'colour the text report').choices(['auto', 'always', 'never']).default('auto'))
    .addOption(new Option('--git', 'act as a git diff driver').conflicts('output'))
    .addHelpText(
      'after',
      examples(
        'seqio diff old.gb new.gb',
        'seqio diff old.gb.gz new.embl --type gene,CDS --ignore-qualifier note',
        'seqio diff map.gb sequenced.fasta',
        'seqio diff old.gb new.gb -o changes.html',
        'seqio diff old.gb new.gb --all --type gene --format tsv',
        "git config diff.seqio.command 'seqio diff --git --' && echo '*.gb diff=seqio' >> .gitattributes",
      ),
    )
    .addHelpText('after', '\nExit status: 0 no differences, 1 differences, 2 trouble.')
    .action(async (files: string[], flags: DiffFlags) => {
      if (flags.git) return asGitDriver(job, files, flags);
      if (files.length !== 2)
        throw new SeqError('invalid-argument', `expected two files, the old and the new, found ${files.length}`);
      if (files.every((path) => path === '-')) throw new SeqError('invalid-argument', 'only one side can be standard input');
      const diff = await compare(job, files, flags);
      if (!diff.identical) job.reportFindings();
      return report(job, diff, files, flags);
    });
};
