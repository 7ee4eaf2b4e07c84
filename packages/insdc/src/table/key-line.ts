import { VALUE_COLUMN } from './style.js';

const LOCATION_START = /^(?:(?:complement|join|order|bond)\(|[<>]?\d+(?:\.\.|\^|$)|[\w.|-]+:[<\d])/;

/** Whether text starts as a location does. */
export const startsLocation = (text: string): boolean => LOCATION_START.test(text);

/** A feature's key and the start of its location. Keys may hold spaces or touch the location, so syntax decides, not columns. */
export function splitKeyLine(text: string, indent: number): [key: string, location: string] {
  let gap: RegExpExecArray | undefined;
  for (const found of text.matchAll(/\s+/g)) {
    const before = text.slice(Math.max(0, found.index - 2), found.index);
    const isInLocation = /[,(]$|\.\./.test(before) || '.,)'.includes(text[found.index + found[0].length]!);
    // After the wide gap that pads a key, only something shaped like a location can take its place.
    if (!gap || (!isInLocation && (gap[0].length === 1 || found[0].length > 1))) gap = found;
    // Padding that reaches the location's own column settles it.
    if (gap[0].length > 1 && indent + gap.index + gap[0].length === VALUE_COLUMN) break;
  }
  if (gap) {
    const location = text.slice(gap.index + gap[0].length);
    if (gap[0].length > 1 || startsLocation(location) || !/\d\.\./.test(location)) return [text.slice(0, gap.index), location];
  }
  const column = VALUE_COLUMN - indent;
  const operator = text.search(/(?:complement|join|order)\(/);
  const number = text.search(/[<>]?(?<!\d)\d+\.\./);
  // Where a key ends in digits and touches the location, only the column can tell them apart.
  const at = operator > 0 ? operator : number < column && startsLocation(text.slice(column)) ? column : number;
  return at > 0 ? [text.slice(0, at), text.slice(at)] : [text, ''];
}
