/** How a kind of value is broken into lines, and joined again. */
export interface Wrapping {
  readonly width: number;
  /** Where to break, in order of preference: after one of these characters, or at a space if that is among them. */
  readonly marks: readonly string[];
  /**
   * What a reader puts between this line and the next, which starts with the character `next`. Nothing where a writer must not
   * break. `following` is the next line, or the text from its start on.
   */
  glue(line: string, next: string, following?: string): string | undefined;
  /** Set for a qualifier's words: the most that a line may hold. A space that `glue` would lose is then kept at the line's end. */
  readonly maxWidth?: number;
}

/** Words, broken at spaces; where it can be done, at a space after one of `preferred`. */
export const prose = (width: number, preferred?: string): Wrapping => ({
  width,
  marks: preferred ? [preferred, ' '] : [' '],
  glue: () => ' ',
});

/** Lines that are never broken. */
export const UNBROKEN: Wrapping = { width: Infinity, marks: [], glue: () => undefined };

/** A location, broken after its commas. */
export const afterCommas = (width: number): Wrapping => ({
  width,
  marks: [','],
  glue: (line) => (line.endsWith(',') ? '' : undefined),
});

/** Readers trim lines, so a break needs a whole, visible character on either side. */
function isInk(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code > 32 && (code < 127 || /[^\s\ud800-\udfff]/.test(text[at]!));
}

/** Where the next line starts if this one ends at `end`, or 0 if such a break would not read back. */
function resumeAt(text: string, start: number, end: number, rule: Wrapping): number {
  const gap = text[end] === ' ' ? ' ' : '';
  const next = end + gap.length;
  if (!isInk(text, end - 1) || !isInk(text, next)) return 0;
  if (gap && end - start < (rule.maxWidth ?? 0)) return next;
  return rule.glue(text.slice(start, end), text[next]!, text.slice(next)) === gap ? next : 0;
}

/** Whether `end` parts a doubled quote, whose first half would then close the value. */
function partsQuotes(text: string, least: number, end: number): boolean {
  let first = end;
  while (text[end] === '"' && first > least && text[first - 1] === '"') first--;
  return (end - first) % 2 === 1;
}

/** The best place for a line's end that `canEnd` allows: at a mark, or else as late as the line has room for. */
function findEnd(
  text: string,
  start: number,
  least: number,
  rule: Wrapping,
  canEnd: (end: number) => boolean,
): number | undefined {
  const limit = start + rule.width;
  for (const marks of rule.marks) {
    const atSpaces = marks.includes(' ');
    for (let end = limit; end > least; end--) {
      const isMarked = text[end] === ' ' && atSpaces ? true : marks !== ' ' && marks.includes(text[end - 1]!);
      if (isMarked && canEnd(end)) return end;
    }
  }
  for (let end = limit; end > least; end--) if (canEnd(end)) return end;
  const last = start + (rule.maxWidth ?? 0);
  return last > least && (last === text.length || canEnd(last)) ? last : undefined;
}

function lineEnd(text: string, start: number, least: number, rule: Wrapping): number {
  if (start + rule.width >= text.length) return text.length;
  const readsBack = (end: number): boolean => !partsQuotes(text, least, end) && resumeAt(text, start, end, rule) > 0;
  // Some readers take a quote that ends a line, or a slash that starts one, for the end of a qualifier.
  const isSafe = (end: number): boolean =>
    text[end - 1] !== '"' && text[text[end] === ' ' ? end + 1 : end] !== '/' && readsBack(end);
  let end = findEnd(text, start, least, rule, isSafe) ?? findEnd(text, start, least, rule, readsBack);
  // A line that is too long is better than one that reads back as something else.
  if (end === undefined) for (end = Math.max(start + rule.width, least + 1); end < text.length && !readsBack(end);) end++;
  return end;
}

/** The lines of a text that has no line ends, none broken within the first `keep` characters. */
export function wrap(text: string, rule: Wrapping, keep: number = 0): string[] {
  const lines: string[] = [];
  let start = 0;
  do {
    const end = lineEnd(text, start, Math.max(start, keep), rule);
    lines.push(text.slice(start, end));
    start = text[end] === ' ' ? end + 1 : end;
  } while (start < text.length);
  return lines;
}

/** The lines of the lengths that a layout hint gives, if they still fit the text. */
export function cut(text: string, lengths: unknown, rule: Wrapping, keep: number = 0): string[] | undefined {
  if (!Array.isArray(lengths)) return undefined;
  const lines: string[] = [];
  let start = 0;
  for (const length of lengths as number[]) {
    if (!Number.isInteger(length) || length < 0 || start + length < keep) return undefined;
    const end = start + length;
    const line = text.slice(start, end);
    if (line.includes('\n')) return undefined;
    if (lines.push(line) === lengths.length) return end === text.length ? lines : undefined;
    // A stored hint may cut a word at the margin where a writer now would not.
    const isCutWord = rule.maxWidth !== undefined && length >= rule.width && !/\s/.test(text.slice(start, end + 1));
    start = text[end] === '\n' ? end + 1 : isCutWord ? end : length && resumeAt(text, start, end, rule);
    if (!start) return undefined;
  }
  return undefined;
}

/** The lines of `text`, each ending in a space if a reader would otherwise join it to the next without one. */
export function keepSpaces(text: string, lines: readonly string[], rule: Wrapping): readonly string[] {
  if (rule.maxWidth === undefined) return lines;
  let at = 0;
  return lines.map((line, index) => {
    at += line.length;
    if (text[at] !== ' ') return line;
    at++;
    return rule.glue(line, text[at]!, lines[index + 1]) === '' ? `${line} ` : line;
  });
}

/** The inverse of `wrap`. */
export function unwrap(lines: readonly string[], rule: Wrapping): string {
  let text = lines[0] ?? '';
  for (let index = 1; index < lines.length; index++)
    text += (rule.glue(lines[index - 1]!, lines[index]![0]!, lines[index]) ?? '') + lines[index]!;
  return text;
}

/** Whether two lists hold the same lines. */
export const sameLines = (a: readonly string[] | undefined, b: readonly string[]): boolean =>
  a?.length === b.length && a.every((line, index) => line === b[index]);
