import type { AddCommand } from '../options.js';

export const addDiffCommands: AddCommand = () => {};
