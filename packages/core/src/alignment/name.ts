import type { RowFields } from './row-fields.js';

const SHOWS_RANGE = /* @__PURE__ */ Object.freeze({ showsRange: true });

/** Where the digits before `end` start. */
function startOfDigits(name: string, end: number): number {
  let at = end;
  for (let code; at > 0 && (code = name.charCodeAt(at - 1)) >= 48 && code <= 57;) at--;
  return at;
}

/** NaN unless there are 1 to 15 digits, with no zero to pad them. This is several times quicker than a pattern and `Number`. */
function numberIn(name: string, start: number, end: number): number {
  if (end <= start || end - start > 15 || (name[start] === '0' && end - start > 1)) return NaN;
  let value = 0;
  for (let at = start; at < end; at++) value = 10 * value + name.charCodeAt(at) - 48;
  return value;
}

/**
 * The fields of a row that has `residueCount` residues and is called `name`, which may end in `/start-end`.
 * A range that counts down is on the minus strand, and one three times as long as the row is of a translation.
 */
export function parseRowName(name: string, residueCount: number): Omit<RowFields, 'residues'> {
  const dash = startOfDigits(name, name.length) - 1;
  const slash = startOfDigits(name, dash) - 1;
  const from = numberIn(name, slash + 1, dash);
  const to = numberIn(name, dash + 1, name.length);
  const hasRange = slash > 0 && name[slash] === '/' && name[dash] === '-' && from > 0;
  const isEmpty = residueCount === 0 && to === from - 1;
  if (!hasRange || !(to > 0 || isEmpty)) return { id: name, start: 1, end: residueCount, strand: 1 };
  const isForward = from <= to || isEmpty;
  return {
    id: name.slice(0, slash),
    start: isForward ? from : to,
    end: isForward ? to : from,
    strand: isForward ? 1 : -1,
    positionsPerResidue: Math.abs(to - from) + 1 === 3 * residueCount ? 3 : 1,
    layout: SHOWS_RANGE,
  };
}
