import type { RowFields } from './row-fields.js';

const SHOWS_RANGE = /* @__PURE__ */ Object.freeze({ showsRange: true });

/** Numbers that are padded with zeros are part of the name. */
const RANGE = /\/([1-9]\d{0,14})-(0|[1-9]\d{0,14})$/;

/**
 * The fields of a row that has `residueCount` residues and is called `name`, which may end in `/start-end`.
 * A range that counts down is on the minus strand, and one three times as long as the row is of a translation.
 */
export function parseRowName(name: string, residueCount: number): Omit<RowFields, 'residues'> {
  const range = RANGE.exec(name);
  const [from, to] = [Number(range?.[1]), Number(range?.[2])];
  const isEmpty = residueCount === 0 && to === from - 1;
  if (!range?.index || !(to > 0 || isEmpty)) return { id: name, start: 1, end: residueCount, strand: 1 };
  const isForward = from <= to || isEmpty;
  return {
    id: name.slice(0, range.index),
    start: isForward ? from : to,
    end: isForward ? to : from,
    strand: isForward ? 1 : -1,
    positionsPerResidue: Math.abs(to - from) + 1 === 3 * residueCount ? 3 : 1,
    layout: SHOWS_RANGE,
  };
}
