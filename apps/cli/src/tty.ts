import { fstatSync } from 'node:fs';

let isRelayed = false;

/** Says that standard error is a pipe whose other end passes all on to a terminal. */
export function treatErrorsAsTerminal(): void {
  isRelayed = process.stderr.isTTY = true;
}

/** Whether a descriptor is a terminal. Node's module for that is slow to load, and files and pipes do not need it. */
export function isTerminal(descriptor: 0 | 1 | 2): boolean {
  if (descriptor === 2 && isRelayed) return true;
  return fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(descriptor);
}
