import { existsSync } from 'node:fs';
import { SeqError } from '@seq/core';
import { parseRegion, type Region } from '@seq/utils';
import { inputPaths } from '../../input/open.js';
import { type AddCommand, examples, repeated } from '../../options.js';
import { pipelineCommand, runPipeline } from '../../pipeline.js';
import { type CutOptions, Cutter } from './cutter.js';
import { makeIndexes } from './fasta-index.js';
import { CIRCULAR_FLAG, flagValues } from './flags.js';
import { type Cut, readCuts } from './regions.js';

interface Options extends CutOptions {
  readonly region?: Region[];
  readonly makeIndex?: boolean;
}

const isRegion = (argument: string): boolean => /(^|:)\d[\d,]*(-|\.\.)[\d,]*$/.test(argument) && !existsSync(argument);

export const addSubseq: AddCommand = (program, job) => {
  pipelineCommand(program, 'subseq')
    .description('cut out regions, clipping the features that cross a cut')
    .option('-r, --region <region>', '100-200, 100- or id:100-200; repeat it for several', flagValues(parseRegion))
    .option('--bed <file>', 'a BED file of regions; one on the minus strand is reverse-complemented', repeated)
    .option('--ignore-strand', 'give every region of --bed on the plus strand')
    .option(...CIRCULAR_FLAG)
    .option('--make-index', 'write FILE.fai beside a FASTA file, with which later runs find a region at once')
    .addHelpText(
      'after',
      examples(
        'seqio subseq genome.gb -r 1000-5000 -o part.gb',
        'seqio subseq contigs.fa chr1:100-200 chr2:1-50',
        'seqio subseq genome.fa --make-index',
        'seqio subseq genome.fa --bed peaks.bed',
        'seqio subseq plasmid.gb -r 2500-300    # across the origin',
      ),
    )
    .action(async (names: string[], options: Options) => {
      let cuts: Cut[] = [...(options.region ?? []), ...names.filter(isRegion).map(parseRegion)];
      for (const path of options.bed ?? []) cuts = cuts.concat(await readCuts(job, path, options.strict));
      const files = names.filter((name) => !isRegion(name));
      const hasRegions = cuts.length > 0 || options.bed !== undefined;
      if (options.makeIndex) await makeIndexes(job, inputPaths(files), options);
      if (options.makeIndex && !hasRegions && options.output === undefined) return;
      if (!hasRegions) throw new SeqError('invalid-argument', 'expected a region, such as --region 100-200');
      if (cuts.length === 0) job.note('the BED file has no regions');
      await runPipeline(job, files, options, new Cutter(job, cuts, options, files.length === 1).stage());
    });
};
