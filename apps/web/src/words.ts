export const grouped = (value: number): string => Math.round(value).toLocaleString('en');

export const plural = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

export const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`;

export const shortened = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most - 1)}…` : text);

export function byteSize(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return power === 0 ? plural(bytes, 'byte') : `${(bytes / 1000 ** power).toFixed(1)} ${'kMG'[power - 1]}B`;
}

/** Spells out control characters, and those that turn text round, so that they are seen. Tabs and line breaks stay. */
export const printable = (text: string): string =>
  text.replace(
    /[^\P{Cc}\t\n]|[\u2028-\u202e\u2066-\u2069]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** A file's name without its format's suffix or `.gz`. */
export const stem = (name: string): string => name.replace(/\.b?gz$/i, '').replace(/\.\w{1,10}$/, '') || 'sequences';
