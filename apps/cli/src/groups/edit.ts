import { addConcat } from '../commands/edit/concat.js';
import { addEvolve } from '../commands/edit/evolve.js';
import { addExtract } from '../commands/edit/extract.js';
import { addGrep } from '../commands/edit/grep.js';
import { addMutate } from '../commands/edit/mutate.js';
import { addOrfs } from '../commands/edit/orfs.js';
import { addRevcom } from '../commands/edit/revcom.js';
import { addRotate } from '../commands/edit/rotate.js';
import { addSubseq } from '../commands/edit/subseq.js';
import { addTranslate } from '../commands/edit/translate.js';
import type { AddCommand } from '../options.js';

const COMMANDS = [addSubseq, addRevcom, addRotate, addTranslate, addExtract, addConcat, addMutate, addEvolve, addOrfs, addGrep];

export const addEditCommands: AddCommand = (program, job) => {
  for (const add of COMMANDS) add(program, job);
};
