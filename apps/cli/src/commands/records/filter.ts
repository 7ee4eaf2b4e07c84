import { SeqError } from '@seq/core';
import { type FilterOptions, filterRecords } from '@seq/utils';
import { type AddCommand, examples, wholeNumber } from '../../options.js';
import { pairedCommand, type PairedOptions, runRoad } from '../../paired.js';
import { eachInput } from '../../stages.js';
import { between, pattern } from '../edit/flags.js';

const TESTS = ['minLength', 'maxLength', 'minQuality', 'maxQuality', 'maxN', 'idPattern', 'descriptionPattern'] as const;

type Options = PairedOptions &
  Pick<FilterOptions, Exclude<(typeof TESTS)[number], 'maxN'> | 'invert'> & { readonly maxN?: number };

export const addFilter: AddCommand = (program, job) => {
  pairedCommand(program, 'filter')
    .description('keep records by length, mean quality, share of N, or a pattern in the id or description')
    .option('--min-length <residues>', 'keep records that are at least this long', wholeNumber)
    .option('--max-length <residues>', 'keep records that are at most this long', wholeNumber)
    .option(
      '--min-quality <score>',
      'keep reads whose mean chance of error is at least this good, as a Phred score',
      between(0, 255),
    )
    .option('--max-quality <score>', 'keep reads whose mean quality is at most this', between(0, 255))
    .option('--max-n <share>', 'keep records in which at most this share, from 0 to 1, is N (X in a protein)', between(0, 1))
    .option('--id-pattern <regex>', 'keep records whose id has a match; start with (?i) for either case', pattern)
    .option('--description-pattern <regex>', 'keep records whose description has a match', pattern)
    .option('-v, --invert', 'keep the records that would be dropped')
    .addHelpText(
      'after',
      examples(
        'seqio filter contigs.fa --min-length 500 --max-n 0.05',
        'seqio filter reads.fq.gz --min-length 1000 --min-quality 12 -o good.fq.gz',
        "seqio filter genomes.gb --description-pattern '(?i)plasmid' --invert",
        'seqio filter --paired r1.fq r2.fq --min-quality 20 -o good1.fq -O good2.fq',
      ),
    )
    .action((files: string[], options: Options) => {
      if (TESTS.every((name) => options[name] === undefined))
        throw new SeqError('invalid-argument', 'expected something to filter by, such as --min-length; --help lists the tests');
      const { minLength, maxLength, minQuality, maxQuality, maxN, idPattern, descriptionPattern, invert } = options;
      const tests = { minLength, maxLength, minQuality, maxQuality, maxUnknown: maxN, idPattern, descriptionPattern, invert };
      return runRoad(job, files, options, eachInput, (records, watchers) => filterRecords(records, { ...tests, ...watchers }));
    });
};
