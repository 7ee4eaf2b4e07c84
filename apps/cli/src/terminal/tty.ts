import { fstatSync } from 'node:fs';

/** Whether a descriptor is a terminal. Node's module for that is slow to load, and files and pipes do not need it. */
export function isTerminal(descriptor: 0 | 1 | 2): boolean {
  return fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(descriptor);
}
