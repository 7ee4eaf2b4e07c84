import type { FormatEntry } from './protocol.js';

declare const FORMAT_CATALOGUE: readonly FormatEntry[];

/** Every format, described when the page is built. */
export const catalogue: readonly FormatEntry[] = FORMAT_CATALOGUE;
