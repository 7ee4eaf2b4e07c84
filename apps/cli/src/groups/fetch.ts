import { addFetch } from '../commands/fetch.js';
import type { AddCommand } from '../options.js';

export const addFetchCommands: AddCommand = addFetch;
