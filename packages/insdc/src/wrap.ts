/** How a kind of value is broken into lines, and joined again. */
export interface Wrapping {
  readonly width: number;
  /** Where to break, in order of preference: after one of these characters, or at a space if that is among them. */
  readonly marks: readonly string[];
  /** What a reader puts between this line and the next, which starts with `next`. Nothing where a writer must not break. */
  glue(line: string, next: string): string | undefined;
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
  return isInk(text, end - 1) && isInk(text, next) && rule.glue(text.slice(start, end), text[next]!) === gap ? next : 0;
}

/** Other readers take a quote that ends a line, or a slash that starts one, for the end of a qualifier. */
function isSafeBreak(text: string, start: number, end: number, rule: Wrapping): boolean {
  const next = resumeAt(text, start, end, rule);
  return next > 0 && text[next] !== '/' && text[end - 1] !== '"';
}

function lineEnd(text: string, start: number, least: number, rule: Wrapping): number {
  const limit = start + rule.width;
  if (limit >= text.length) return text.length;
  for (const marks of rule.marks) {
    const atSpaces = marks.includes(' ');
    for (let end = limit; end > least; end--) {
      const isMarked = text[end] === ' ' && atSpaces ? true : marks !== ' ' && marks.includes(text[end - 1]!);
      if (isMarked && isSafeBreak(text, start, end, rule)) return end;
    }
  }
  // A line that is too long is better than one that reads back as something else.
  let end = Math.max(limit, least + 1);
  while (end < text.length && !isSafeBreak(text, start, end, rule)) end++;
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
    start = text[end] === '\n' ? end + 1 : length && resumeAt(text, start, end, rule);
    if (!start) return undefined;
  }
  return undefined;
}

/** The inverse of `wrap`. */
export function unwrap(lines: readonly string[], rule: Wrapping): string {
  let text = lines[0] ?? '';
  for (let index = 1; index < lines.length; index++)
    text += (rule.glue(lines[index - 1]!, lines[index]![0]!) ?? '') + lines[index]!;
  return text;
}

/** Whether two lists hold the same lines. */
export const sameLines = (a: readonly string[] | undefined, b: readonly string[]): boolean =>
  a?.length === b.length && a.every((line, index) => line === b[index]);
