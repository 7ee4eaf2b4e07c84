import { SeqError } from '@seq/core';
import { plural } from '@seq/core/toolkit';
import { recaseRecords, type Renamer, renameRecords } from '@seq/utils';
import { Option } from 'commander';
import { namesIn } from '../../input/lists.js';
import { type AddCommand, examples } from '../../options.js';
import { pipelineCommand, type PipelineOptions, runPipeline } from '../../pipeline.js';
import { allInputs } from '../../stages.js';
import { pattern } from '../edit/flags.js';
import { replacer, type Rule } from './replacer.js';

interface Options extends PipelineOptions {
  readonly pattern?: RegExp;
  readonly replacement?: string;
  readonly map?: string;
  readonly field: 'id' | 'description';
  readonly case?: 'upper' | 'lower';
}

function ruleOf({ map, pattern: sought, replacement }: Options): Rule | undefined {
  if (map !== undefined) {
    const names = namesIn(map);
    return (text) => names.get(text);
  }
  if (replacement === undefined) {
    if (sought) throw new SeqError('invalid-argument', "--pattern needs a --replacement, which may be ''");
    return undefined;
  }
  return replacer(sought ?? /^[^]*$/g, replacement);
}

export const addRename: AddCommand = (program, job) => {
  pipelineCommand(program, 'rename')
    .description('change ids or descriptions by a pattern or a map, and the case of residues')
    .option('--pattern <regex>', 'what to replace, wherever it matches (default: the whole id)', pattern)
    .option(
      '--replacement <text>',
      "the new text, where $1 is the pattern's first group, $& its match, and {n} the record's number",
    )
    .addOption(
      new Option('--map <file>', 'a file with an old id and a new one on each line').conflicts([
        'pattern',
        'replacement',
        'field',
      ]),
    )
    .addOption(new Option('--field <name>', 'what the pattern changes').choices(['id', 'description']).default('id'))
    .addOption(new Option('--case <name>', 'put the residues in this case').choices(['upper', 'lower']))
    .addHelpText(
      'after',
      examples(
        "seqio rename contigs.fa --replacement 'contig_{n}'",
        "seqio rename genome.gb --pattern '^chr' --replacement ''",
        "seqio rename proteins.faa --field description --replacement ''",
        'seqio rename genome.fa --map names.tsv --case upper',
      ),
    )
    .action(async (files: string[], options: Options) => {
      const { field, case: letterCase } = options;
      const rule = ruleOf(options);
      if (!rule && !letterCase) throw new SeqError('invalid-argument', 'expected --replacement, --map or --case');
      let missed = 0;
      const renamer: Renamer = (title, index) => {
        const text = rule!(field === 'id' ? title.id : title.description, index);
        if (text === undefined) missed++;
        return field === 'id' ? { id: text } : { description: text?.trim() };
      };
      const stage = allInputs(job, options, (records) => {
        const renamed = rule ? renameRecords(records, renamer) : records;
        return letterCase ? recaseRecords(renamed, letterCase) : renamed;
      });
      await runPipeline(job, files, options, stage);
      if (missed > 0) job.note(`${plural(missed, 'record')} had no match, and kept the ${field}`);
    });
};
