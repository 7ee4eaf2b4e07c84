import { headRecords } from '@seq/utils';
import { type AddCommand, examples, wholeNumber } from '../../options.js';
import { pairedCommand, type PairedOptions, runRoad } from '../../paired.js';
import { allInputs } from '../../stages.js';

export const addHead: AddCommand = (program, job) => {
  pairedCommand(program, 'head')
    .description('keep the first records')
    .option('-n, --count <records>', 'how many records, or pairs', wholeNumber, 10)
    .addHelpText('after', examples('seqio head reads.fq.gz -n 1000', 'seqio head genomes.gb -n 1 -o first.gb'))
    .action((files: string[], options: PairedOptions & { readonly count: number }) =>
      runRoad(job, files, options, allInputs, (records) => headRecords(records, options.count)),
    );
};
