import { addDiff } from '../commands/diff.js';
import type { AddCommand } from '../options.js';

export const addDiffCommands: AddCommand = (program, job) => addDiff(program, job);
