import { fileURLToPath } from 'node:url';

/** A file's path or `file:` URL, or `-` for standard input or output. */
export type Path = string | URL;

export const toPath = (path: Path): string => (typeof path === 'string' ? path : fileURLToPath(path));
