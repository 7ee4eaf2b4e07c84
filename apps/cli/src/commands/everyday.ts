// The commands that only pass records through. The build gives them a smaller bundle of their own, which starts sooner.
import type { CommandGroups } from '../options.js';
import { addConvert } from './convert.js';
import { addConcat } from './edit/concat.js';
import { addEvolve } from './edit/evolve.js';
import { addExtract } from './edit/extract.js';
import { addGrep } from './edit/grep.js';
import { addMutate } from './edit/mutate.js';
import { addOrfs } from './edit/orfs.js';
import { addRevcom } from './edit/revcom.js';
import { addRotate } from './edit/rotate.js';
import { addSubseq } from './edit/subseq.js';
import { addTranslate } from './edit/translate.js';
import { addDedupe } from './records/dedupe.js';
import { addFilter } from './records/filter.js';
import { addHead } from './records/head.js';
import { addRename } from './records/rename.js';
import { addSample } from './records/sample.js';
import { addSort } from './records/sort.js';
import { addTable } from './records/table.js';
import { addSplit } from './split.js';
import { addStats } from './stats.js';
import { addTrim } from './trim.js';
import { addValidate } from './validate.js';

export const EVERYDAY_GROUPS: CommandGroups = {
  'Convert and inspect:': { convert: addConvert, stats: addStats, table: addTable, validate: addValidate },
  'Choose and arrange records:': {
    filter: addFilter,
    grep: addGrep,
    head: addHead,
    sample: addSample,
    dedupe: addDedupe,
    sort: addSort,
    rename: addRename,
    trim: addTrim,
    split: addSplit,
  },
  'Edit sequences, with their features:': {
    subseq: addSubseq,
    revcom: addRevcom,
    rotate: addRotate,
    concat: addConcat,
    mutate: addMutate,
    evolve: addEvolve,
  },
  'Genes and proteins:': { extract: addExtract, translate: addTranslate, orfs: addOrfs },
};
