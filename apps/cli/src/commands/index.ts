import type { AddCommand } from '../options.js';
import { addAln } from './aln/index.js';
import { addCompletion } from './completion.js';
import { addConvert } from './convert.js';
import { addDiff } from './diff.js';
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
import { addFetch } from './fetch.js';
import { addFormats } from './formats.js';
import { addSplit } from './split.js';
import { addStats } from './stats.js';
import { addTrim } from './trim.js';
import { addValidate } from './validate.js';
import { addView } from './view.js';

/** Every command by its name, in the order of the help. */
export const COMMANDS: Readonly<Record<string, AddCommand>> = {
  convert: addConvert,
  stats: addStats,
  view: addView,
  validate: addValidate,
  diff: addDiff,
  subseq: addSubseq,
  revcom: addRevcom,
  rotate: addRotate,
  translate: addTranslate,
  extract: addExtract,
  concat: addConcat,
  mutate: addMutate,
  evolve: addEvolve,
  orfs: addOrfs,
  grep: addGrep,
  trim: addTrim,
  aln: addAln,
  split: addSplit,
  fetch: addFetch,
  formats: addFormats,
  completion: addCompletion,
};
