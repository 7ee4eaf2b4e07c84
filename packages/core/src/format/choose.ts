import { quote, SeqError, wrongShape } from '../error.js';
import type { Format, Head } from './format.js';

/** How a caller says which format is meant. */
export interface FormatChoice<T> {
  /** The format, or its name among `formats` in any letter case. */
  readonly format?: Format<T> | string;
  /** The formats to choose from, by name, content or suffix. */
  readonly formats?: readonly Format<T>[];
}

const namesOf = <T>(formats: readonly Format<T>[]): string[] => [...new Set(formats.map(({ name }) => name))];

/** Rivals for one name, suffix or file, without those that give way to another. */
function preferred<T>(rivals: Format<T>[]): Format<T>[] {
  const firm = rivals.filter(({ givesWay }) => !givesWay);
  return firm.length > 0 ? firm : rivals;
}

/** The formats with this name or alias, in any letter case. Throws if there is none. */
export function formatsNamed<T>(name: string, formats: readonly Format<T>[]): Format<T>[] {
  const wanted = name.toLowerCase();
  const found = formats.filter((format) => format.name === wanted || format.aliases.includes(wanted));
  if (found.length > 0) return preferred(found);
  throw new SeqError('unknown-format', `unknown format ${quote(name)}; "formats" has ${namesOf(formats).join(', ') || 'none'}`);
}

/** The formats whose suffix ends this path, in any letter case and ignoring `.gz` or `.bgz`. */
export function formatsForPath<T>(path: string, formats: readonly Format<T>[]): Format<T>[] {
  const name = path.toLowerCase().replace(/\.b?gz$/, '');
  return preferred(formats.filter(({ suffixes }) => suffixes.some((suffix) => name.endsWith(suffix))));
}

const CHOICE = 'the option "format" or "formats", as in { format: genbank } or { formats: [genbank, fasta] }';

/** Throws for options that plain JavaScript has left out, or given in another shape. */
export function checkChoice<T>(choice: FormatChoice<T>): void {
  if (!choice || Array.isArray(choice.format) || !Array.isArray(choice.formats ?? [])) throw wrongShape(CHOICE, choice);
}

/** The formats that the caller's choice leaves open. */
export function candidates<T>(choice: FormatChoice<T>): readonly Format<T>[] {
  checkChoice(choice);
  const { format, formats = [] } = choice;
  if (typeof format === 'string') return formatsNamed(format, formats);
  if (!format && formats.length === 0) throw new SeqError('invalid-argument', `expected ${CHOICE}`);
  return format ? [format] : formats;
}

/** Chooses by content, and by suffix where content leaves doubt. */
export function detectFormat<T>(head: Head, all: readonly Format<T>[], source: string | undefined): Format<T> {
  const bySuffix = (among: readonly Format<T>[]): Format<T>[] =>
    formatsForPath(source?.replace(/\.(bz2|xz|zst)$/i, '') ?? '', among);
  const hasGivenWay = (format: Format<T>): unknown =>
    !formatsNamed(format.name, all).includes(format) || (bySuffix([format])[0] && !bySuffix(all).includes(format));
  const formats = all.filter((format) => !format.givesWay || !hasGivenWay(format));
  // Asking every format takes milliseconds, and the one that has the suffix is usually sure.
  const sure = formats.filter((format) => bySuffix([format])[0] && format.detect?.(head) === 'certain');
  if (sure.length === 1) return sure[0]!;
  const verdicts = formats.map((format) => format.detect?.(head) ?? 'no');
  const rated = (wanted: string): Format<T>[] => formats.filter((_, index) => verdicts[index] === wanted);
  const tiers = [
    bySuffix(sure),
    rated('certain'),
    bySuffix(rated('likely')),
    bySuffix(rated('possible')),
    // A format that cannot judge content has only its suffix to speak for it.
    bySuffix(formats.filter(({ detect }) => !detect)),
    rated('likely'),
    bySuffix(formats),
    rated('possible'),
  ];
  const best = tiers.map(preferred).find((tier) => tier.length > 0);
  if (best && namesOf(best).length === 1) return best[0]!;
  if (best) throw new SeqError('ambiguous-format', `this could be ${namesOf(best).join(' or ')}; name the format`, { source });
  if (head.text.includes('\0')) throw new SeqError('unknown-format', 'binary data in no known format', { source, offset: 0 });
  const lines = head.text.split('\n');
  const index = lines.findIndex((line) => line.trim());
  throw new SeqError('unknown-format', `no known format starts with ${quote(lines[index] ?? '')}`, { source, line: index + 1 });
}
