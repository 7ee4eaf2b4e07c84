import type { AddCommand } from '../options.js';

export const addAlignmentCommands: AddCommand = () => {};
