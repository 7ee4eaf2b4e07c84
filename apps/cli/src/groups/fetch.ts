import type { AddCommand } from '../options.js';

export const addFetchCommands: AddCommand = () => {};
