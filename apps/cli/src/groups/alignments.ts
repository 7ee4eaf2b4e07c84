import { addColumns } from '../commands/aln/columns.js';
import { addConsensus } from '../commands/aln/consensus.js';
import { addIdentity } from '../commands/aln/identity.js';
import { addRows } from '../commands/aln/rows.js';
import { type AddCommand, examples } from '../options.js';

export const addAlignmentCommands: AddCommand = (program, job) => {
  const aln = program
    .command('aln')
    .description('work on alignments: consensus, columns, rows, identity')
    .addHelpText(
      'after',
      examples('seqio aln consensus family.aln', 'seqio aln columns family.aln --max-gaps 50', 'seqio aln identity family.aln'),
    );
  for (const add of [addConsensus, addColumns, addRows, addIdentity]) add(aln, job);
};
