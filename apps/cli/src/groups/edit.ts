import type { AddCommand } from '../options.js';

export const addEditCommands: AddCommand = () => {};
