import type { AlignedSequence, OptionSpec } from '@seq/core';
import { SafeNames } from './safe-names.js';
import type { NamingContext } from './watch-names.js';

/** The option that every writer has. */
export type SafeNameOptions = { readonly safeNames: boolean };

/** The options of every format whose names carry the range. */
export type NameOptions = SafeNameOptions & { readonly names: string };

export const safeNamesOption: OptionSpec<boolean> = {
  description: 'write names that differ and have only letters, digits, "_" and ".", which every tree program takes',
  default: false,
};

export const namesOption: OptionSpec<string> = {
  description: 'auto adds /start-end where the input had it or a row does not start at 1; flat never does; full always does',
  default: 'auto',
  choices: ['auto', 'flat', 'full'],
};

/** What the tree programs that read a format make of its names. */
export interface TreeRules {
  /** Matches a name that they refuse or change, and `trouble` says which of them do what. */
  readonly awkward: RegExp;
  readonly trouble: string;
  readonly longest?: readonly [length: number, program: string];
}

/** RAxML refuses the marks of a tree, and IQ-TREE replaces all but a few others. */
export const RAXML_AND_IQTREE: TreeRules = {
  awkward: /[^\w.|/-]/,
  trouble: 'RAxML or IQ-TREE refuses or changes',
  longest: [255, 'RAxML'],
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
  /** Whether it states ranges apart from names. */
  readonly ranges?: true;
  readonly forTrees?: TreeRules;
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

function warnOfTrees(names: readonly string[], { awkward, trouble, longest }: TreeRules, { warn }: NamingContext): void {
  const remedy = 'the option safeNames (--set safeNames=true) makes all names safe and distinct';
  const seen = new Set<string>();
  for (const record of names) {
    if (awkward.test(record)) {
      const other = awkward.test(record.replace(/\/\d+-\d+$/, '')) ? '' : ', and names=flat leaves ranges out';
      warn('suspicious', `${trouble} a name such as this; ${remedy}${other}`, { record });
    }
    if (seen.has(record)) warn('suspicious', `tree programs refuse two rows of one name; ${remedy}`, { record });
    if (longest && record.length > longest[0]) {
      const reason = `${longest[1]} takes names of up to ${longest[0]} characters; shorten them, or write PHYLIP with the option strictNames`;
      warn('suspicious', reason, { record });
    }
    seen.add(record);
  }
}

/** Names that the format can read back, with a warning for each kind of change. */
function makeLegal(wanted: readonly string[], rules: NameRules, { warn }: NamingContext): string[] {
  const { forbidden = /[\s\p{Cc}]/gu, maxLength = Infinity } = rules;
  const names = wanted.map((name) => {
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

/** A row keeps its safe name through all the alignments of a file. */
const safeNamesByFile = /* @__PURE__ */ new WeakMap<NamingContext, SafeNames>();

/** The name to write for each row. */
export function rowNames(rows: readonly AlignedSequence[], style: string, rules: NameRules, context: NamingContext): string[] {
  const shown = rows.map((row) => (style === 'flat' ? row.id : style === 'full' ? row.name : row.displayName));
  let names = rows.map(({ id }, index) => {
    if (id.trim()) return shown[index]!;
    context.warn('data-loss', 'a row with no id is named by its number');
    return `row_${index + 1}${shown[index]!.slice(id.length)}`;
  });
  if (context.options.safeNames) {
    if (!safeNamesByFile.has(context)) safeNamesByFile.set(context, new SafeNames());
    names = safeNamesByFile.get(context)!.rename(names, rules.ranges && rules.mayRepeat);
  }
  names = makeLegal(names, rules, context);
  if (rules.forTrees) warnOfTrees(names, rules.forTrees, context);
  names.forEach((name, index) => context.onName?.(shown[index]!, name));
  return names;
}
