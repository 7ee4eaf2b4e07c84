import type { SeqRecord } from '@seq/core';
import { iterateFeatures, recordNames } from '@seq/utils';
import { Option } from 'commander';
import { itemsOf } from '../../batches.js';
import { asRecords } from '../../input/kinds.js';
import { openInput } from '../../input/open.js';
import type { Job } from '../../job.js';
import { type AddCommand, examples, repeated, wholeNumber } from '../../options.js';
import { pipelineCommand, type PipelineOptions, runPipeline } from '../../pipeline.js';
import { deriving } from '../../stages.js';
import { flagValues, tableOption } from './flags.js';

type Wanted = [name: string, value?: string];

interface Options extends PipelineOptions {
  readonly type?: string[];
  readonly qualifier?: Wanted[];
  readonly upstream?: number;
  readonly downstream?: number;
  readonly flank?: number;
  readonly translate?: boolean;
  readonly table?: number;
  readonly skipPseudo?: boolean;
  readonly inFrame?: boolean;
  readonly longest?: boolean;
  readonly nameBy?: string;
  readonly remote?: string[];
}

function qualifier(text: string): Wanted {
  const [name, ...value] = text.replace(/^\//, '').split('=');
  return value.length > 0 ? [name!, value.join('=')] : [name!];
}

const flankOption = (flags: string, description: string): Option =>
  new Option(flags, description).argParser(wholeNumber).conflicts(['translate', 'inFrame']);

async function recordsByName(job: Job, paths: readonly string[]): Promise<Map<string, SeqRecord>> {
  const records = new Map<string, SeqRecord>();
  for (const path of paths) {
    for await (const record of itemsOf(asRecords(await openInput(job, path, {}), job), ['residues', 'annotations']))
      for (const name of recordNames(record)) records.set(name, record);
  }
  return records;
}

export const addExtract: AddCommand = (program, job) => {
  pipelineCommand(program, 'extract', { writes: 'fasta' })
    .description("write features' sequences or proteins, as FASTA by default")
    .option('--type <keys>', 'feature keys, with commas (default: all but source, or CDS with --translate)', repeated)
    .option('--qualifier <name[=value]>', 'only features with this qualifier; repeat it for several', flagValues(qualifier))
    .option('--translate', 'write each protein, as the databases translate it')
    .addOption(tableOption('the genetic code where the file states none (default: 1)'))
    .option('--in-frame', 'trim each CDS to whole codons')
    .option('--longest', 'keep only the longest isoform of each gene')
    .option('--name-by <qualifiers>', 'name each result by the first of these that it, its transcript or its gene has')
    .option('--skip-pseudo', 'leave out pseudogenes, which are otherwise marked [pseudo=true]')
    .addOption(flankOption('--upstream <count>', "add residues before each feature's own 5' end"))
    .addOption(flankOption('--downstream <count>', "add residues after each feature's own 3' end"))
    .addOption(flankOption('--flank <count>', 'add residues at both ends'))
    .option('--remote <file>', 'a file with the records that remote parts lie on; repeat it for several', repeated)
    .addHelpText(
      'after',
      examples(
        'seqio extract genome.gb --type CDS --translate -o proteins.faa',
        'seqio extract genes.gtf --fasta genome.fa --translate --longest --name-by transcript_id',
        'seqio extract genome.gb --type rRNA,tRNA',
        'seqio extract genome.gb --type gene --qualifier gene=lacZ --upstream 200',
      ),
    )
    .action(async (files: string[], options: Options) => {
      const { translate, table, skipPseudo, inFrame, longest, flank, upstream = flank, downstream = flank } = options;
      const types = options.type?.flatMap((list) => list.split(',')) ?? (translate ? ['CDS'] : undefined);
      const remote = options.remote && (await recordsByName(job, options.remote));
      const resolve = remote && ((name: string): SeqRecord | undefined => remote.get(name));
      const nameBy = options.nameBy?.split(',').map((name) => name.trim().replace(/^\//, ''));
      const query = { types, qualifiers: options.qualifier, skipPseudo, longest };
      const settings = { ...query, translate, table, inFrame, nameBy, upstream, downstream, resolve };
      let count = 0;
      const stage = deriving(job, options, function* (record, watchers) {
        // A spread would give each record's options a shape of their own, and V8 would optimize the loop anew for each.
        for (const result of iterateFeatures(record, Object.assign({}, settings, watchers))) {
          count++;
          yield result;
        }
      });
      await runPipeline(job, files, options, stage);
      if (count === 0) job.note('no feature was extracted');
    });
};
