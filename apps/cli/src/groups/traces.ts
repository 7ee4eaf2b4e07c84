import type { AddCommand } from '../options.js';

export const addTraceCommands: AddCommand = () => {};
