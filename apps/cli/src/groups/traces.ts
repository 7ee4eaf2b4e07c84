import { addTrim } from '../commands/trim.js';
import type { AddCommand } from '../options.js';

export const addTraceCommands: AddCommand = addTrim;
