// Replaces the matches of a pattern. `String.replace` is slower, and takes a group that does not exist for plain text.
import { SeqError } from '@seq/core';

/** Gives the new text for an id or description, or nothing if the rule does not apply to it. */
export type Rule = (text: string, index: number) => string | undefined;

/** One stretch of a replacement, for a match in the record with this index. */
type Part = (match: RegExpExecArray, index: number) => string;

/** What stands for something else in a replacement, as JavaScript or seqkit spells it. */
const PLACEHOLDER = /(\$[$&\d]|\$\{\w+\}|\$<\w+>|\{(?:n|nr|kv)\})/;

function placeholderPart(placeholder: string, regex: RegExp): Part {
  if (placeholder === '$$') return () => '$';
  if (placeholder === '{n}' || placeholder === '{nr}') return (_, index) => `${index + 1}`;
  if (placeholder === '{kv}') throw new SeqError('invalid-argument', '{kv} is not known; use --map to take new ids from a file');
  const name = placeholder === '$&' ? '0' : placeholder.replace(/\W/g, '');
  const number = Number(name);
  // With an empty alternative the pattern always matches, and so shows its groups.
  const { length, groups = {} } = new RegExp(`${regex.source}|`).exec('')!;
  if (name in groups) return (match) => match.groups![name] ?? '';
  if (number < length) return (match) => match[number] ?? '';
  throw new SeqError('invalid-argument', `--replacement has ${placeholder}, but --pattern has no such group; write $$ for a "$"`);
}

/** A rule that replaces each match of a global pattern. */
export function replacer(regex: RegExp, replacement: string): Rule {
  const parts = replacement
    .split(PLACEHOLDER)
    .flatMap((text, at): Part[] => (at % 2 ? [placeholderPart(text, regex)] : text ? [() => text] : []));
  return (text, index) => {
    let changed: string | undefined;
    let end = 0;
    for (let match; (match = regex.exec(text));) {
      changed = (changed ?? '') + text.slice(end, match.index);
      for (const part of parts) changed += part(match, index);
      end = regex.lastIndex;
      if (end === match.index) regex.lastIndex++;
    }
    return changed === undefined ? undefined : changed + text.slice(end);
  };
}
