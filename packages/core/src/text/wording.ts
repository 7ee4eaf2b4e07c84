/** Text from a file with its control characters, and those that turn text round, spelled out so that they are shown and not obeyed. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Text for one cell of a TSV table. What a spreadsheet would run as a formula, or read as a quotation, gets a leading apostrophe. */
export function tsvCell(text: string): string {
  return printable(text).replace(/^(?= *[=+\-@"])/, "'");
}

/** A number with commas between its thousands. `toLocaleString` would first spend 20 ms loading locale data. */
export function grouped(value: number | string): string {
  return String(value).replace(/\d+/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ','));
}

/** A count with its noun, such as `1,200 reads`. */
export function plural(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}
