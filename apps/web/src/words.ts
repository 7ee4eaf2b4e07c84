import { plural, printable } from '@seq/core/toolkit';

export const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`;

export const shortened = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most - 1)}…` : text);

export function byteSize(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return power === 0 ? plural(bytes, 'byte') : `${(bytes / 1000 ** power).toFixed(1)} ${'kMG'[power - 1]}B`;
}

/** As `printable`, but tabs and line breaks stay. */
export const printableLines = (text: string): string => text.replace(/[^\t\n]+/g, printable);

/** A file's name without its format's suffix or that of its compression. */
export const stem = (name: string): string =>
  name.replace(/\.(b?gz|zstd?|bz2|xz)$/i, '').replace(/\.\w{1,10}$/, '') || 'sequences';

/** SnapGene calls every record that it exports "Exported", which tells nothing. A name with no suffix, as pasted text has, tells no more. */
export const titleOf = (id: string, { name }: File): string =>
  /^Exported(_File)?$/i.test(id) && name.includes('.') ? stem(name) : id;
