import type { AlignedSequence, OptionSpec, WriteContext } from '@seq/core';

/** The option that every format has whose names carry the range. */
export type NameOptions = { readonly names: string };

export const namesOption: OptionSpec<string> = {
  description: 'auto adds /start-end where the input had it or a row does not start at 1; flat never does; full always does',
  default: 'auto',
  choices: ['auto', 'flat', 'full'],
};

/** What a format allows in a name. */
export interface NameRules {
  /** Matches each character that must become `_`. By default, white space. */
  readonly forbidden?: RegExp;
  readonly maxLength?: number;
  /** Whether two rows may have one name. */
  readonly mayRepeat?: boolean;
  /** Names with the same key count as one. */
  readonly keyOf?: (name: string) => string;
}

/** Numbers each later holder of a name, never taking a name that another row has by right. */
function makeDistinct(names: readonly string[], { maxLength = Infinity, keyOf = (name) => name }: NameRules): string[] {
  const taken = new Set(names.map(keyOf));
  const given = new Set<string>();
  const counts = new Map<string, number>();
  return names.map((name) => {
    if (!given.has(keyOf(name))) return (given.add(keyOf(name)), name);
    const range = maxLength === Infinity ? (/\/\d+-\d+$/.exec(name)?.[0] ?? '') : '';
    // Short names that start alike draw on one count, or each would try the others' numbers again.
    const family = maxLength === Infinity ? keyOf(name) : '';
    let other: string;
    do {
      counts.set(family, (counts.get(family) ?? 1) + 1);
      const suffix = `_${counts.get(family)}`;
      other = name.slice(0, Math.min(name.length - range.length, maxLength - suffix.length)) + suffix + range;
    } while (taken.has(keyOf(other)));
    taken.add(keyOf(other));
    return other;
  });
}

/** The name to write for each row, changed with a warning where the format could not read it back. */
export function rowNames(
  rows: readonly AlignedSequence[],
  style: string,
  rules: NameRules,
  { warn }: Pick<WriteContext, 'warn'>,
): string[] {
  const { forbidden = /[\s\p{Cc}]/gu, maxLength = Infinity } = rules;
  const names = rows.map((row, index) => {
    const shown = style === 'flat' ? row.id : style === 'full' ? row.name : row.displayName;
    if (!row.id.trim()) warn('data-loss', 'a row with no id is named by its number');
    const name = row.id.trim() ? shown : `row_${index + 1}${shown.slice(row.id.length)}`;
    const legal = name.replace(forbidden, '_');
    if (legal !== name) warn('data-loss', 'characters that a name cannot hold here are written as "_"', { record: name });
    if (legal.length > maxLength) warn('data-loss', `names are cut to ${maxLength} characters`, { record: name });
    return legal.slice(0, maxLength);
  });
  if (rules.mayRepeat) return names;
  const distinct = makeDistinct(names, rules);
  const record = names.find((name, index) => name !== distinct[index]);
  if (record !== undefined) warn('data-loss', 'rows that would share a name are numbered to keep them apart', { record });
  return distinct;
}
