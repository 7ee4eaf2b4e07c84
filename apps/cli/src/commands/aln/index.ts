import { addColumns } from './columns.js';
import { addAlnConcat } from './concat.js';
import { addConsensus } from './consensus.js';
import { addIdentity } from './identity.js';
import { addRows } from './rows.js';
import { type AddCommand, examples } from '../../options.js';

export const addAln: AddCommand = (program, job) => {
  const aln = program
    .command('aln')
    .description('work on alignments: consensus, columns, rows, concat, identity')
    .addHelpText(
      'after',
      examples('seqio aln consensus family.aln', 'seqio aln columns family.aln --max-gaps 50', 'seqio aln identity family.aln'),
    );
  for (const add of [addConsensus, addColumns, addRows, addAlnConcat, addIdentity]) add(aln, job);
};
