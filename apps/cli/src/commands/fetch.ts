import { defineFormat, SeqError } from '@seq/core';
import { readFile } from '@seq/core/node';
import { formatsNamed, lineParser, printable } from '@seq/core/toolkit';
import { type FetchOptions, fetchRecords } from '@seq/ncbi';
import { Option } from 'commander';
import { batchesOf } from '../batches.js';
import { asKind } from '../input/kinds.js';
import { accessionsIn, ncbiOptions } from '../input/ncbi.js';
import { type AddCommand, examples, wholeNumber } from '../options.js';
import { chooseFormat, requestedFormats } from '../output/choose.js';
import { type OutputOptions, withOutputOptions } from '../output/options.js';
import { writeItems } from '../output/write.js';
import { isTerminal } from '../tty.js';

interface FetchFlags extends OutputOptions {
  readonly idFile?: string;
  readonly database?: FetchOptions['database'];
  readonly parts: boolean;
  readonly skipMissing?: boolean;
  readonly baseUrl?: string;
  readonly email?: string;
  readonly timeout?: number;
  readonly retries?: number;
}

/** Read as a format, a list gets the same care over line ends, encodings and gzip as any input. */
function readList(path: string): Promise<string[]> {
  const format = defineFormat<string>({
    name: 'accessions',
    createParser: (context) =>
      lineParser(context, {
        line: (text) =>
          text
            .split('#', 1)[0]!
            .match(/[^\s,;"]+/g)
            ?.forEach((word) => context.emit(word)),
        end() {},
      }),
  });
  return readFile(path, { format }).toArray();
}

async function accessionsOf(given: readonly string[], list: string | undefined): Promise<string[]> {
  const path = list ?? (given.length === 0 && !isTerminal(0) ? '-' : undefined);
  const accessions = given.concat(path === undefined ? [] : await readList(path)).flatMap(accessionsIn);
  if (accessions.length === 0) throw new SeqError('invalid-argument', 'expected an accession; add --help for examples');
  return accessions;
}

export const addFetch: AddCommand = (program, job) => {
  const command = program
    .command('fetch')
    .description('fetch nucleotide or protein records from NCBI by accession')
    .argument('[accessions...]', 'with or without a version; by default, those on standard input')
    .optionsGroup('Fetching:')
    .option('--id-file <file>', 'a file of accessions')
    .addOption(
      new Option('--database <name>', 'the database (default: by the shape of each accession)').choices([
        'nucleotide',
        'protein',
      ]),
    )
    .option('--no-parts', 'leave a record that is assembled from others as a CONTIG line')
    .option('--skip-missing', 'write the records that came back even if some did not, and exit 1')
    .option('--email <address>', 'where NCBI can reach you (default: $NCBI_EMAIL)')
    .option('--base-url <url>', "where efetch.fcgi is (default: $NCBI_BASE_URL, or else NCBI's)")
    .option('--timeout <seconds>', 'how long the server may be silent (default: $NCBI_TIMEOUT, or else 60)', wholeNumber)
    .option('--retries <count>', 'tries after a passing fault (default: $NCBI_RETRIES, or else 4)', wholeNumber)
    .option('--strict', 'treat warnings as errors')
    .option('-q, --quiet', 'show no warnings');
  withOutputOptions(command, 'genbank')
    .addHelpText(
      'after',
      examples(
        'seqio fetch NC_000913.3 -o ecoli.gb',
        'seqio fetch NP_414542 NP_414543 --to fasta',
        'seqio fetch --id-file accessions.txt --out-dir records',
        'seqio diff ncbi:NC_000913.2 ncbi:NC_000913.3',
      ),
    )
    .addHelpText('after', '\nSet NCBI_API_KEY to make 10 requests a second in place of 3.')
    .action(async (given: string[], flags: FetchFlags) => {
      const format = chooseFormat(requestedFormats(job, flags), 'sequence', formatsNamed('genbank', job.formats)[0]!);
      const usual = ncbiOptions(job);
      const { baseUrl = usual.baseUrl, email = usual.email, retries = usual.retries, database, parts, strict } = flags;
      const onMissing = (error: SeqError): void => {
        // Not a mere warning: every accession that is missing is named, even under --quiet.
        console.error(`seqio: skipped: ${printable(error.message)} [${error.code}]`);
        job.reportFindings();
      };
      const records = fetchRecords(await accessionsOf(given, flags.idFile), {
        ...usual,
        ...{ baseUrl, email, retries, strict, database, withParts: parts },
        timeout: flags.timeout === undefined ? usual.timeout : 1000 * flags.timeout,
        format: format.name === 'fasta' ? 'fasta' : 'genbank',
        onWarning: job.onWarning,
        onMissing: flags.skipMissing ? onMissing : undefined,
      });
      await writeItems(job, asKind(batchesOf(records), 'sequence', format.kind, job), format, flags);
    });
};
