/** Text from a file with its control characters spelled out, so that a terminal shows them and does not obey them. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A number with commas between its thousands. `toLocaleString` would first spend 20 ms loading locale data. */
export const grouped = (value: number | string): string =>
  String(value).replace(/\d+/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ','));

export const plural = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Whether standard output should be coloured, by the conventions of NO_COLOR and FORCE_COLOR. */
export function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (FORCE_COLOR) return FORCE_COLOR !== '0';
  return !NO_COLOR && TERM !== 'dumb' && Boolean(process.stdout.isTTY);
}
