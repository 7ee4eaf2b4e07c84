import type { Term } from '@seq/core';
import type { Wrapping } from '@seq/insdc';

/** UniProt's running text, which is also broken after the hyphen within a word. */
export const hyphenated = (width: number, preferred?: string): Wrapping => ({
  width,
  marks: preferred ? [preferred, ' -'] : [' -'],
  glue: (line) => (line.endsWith('-') && !line.endsWith(' -') ? '' : ' '),
});

/** Parts `value {tag, tag}` into the value and its evidence tags. */
export function splitEvidence(text: string): Omit<Term, 'kind'> {
  const at = text.lastIndexOf('{');
  const isTagged = at >= 0 && text.endsWith('}') && text.startsWith('ECO:', at + 1) && (at === 0 || text[at - 1] === ' ');
  return isTagged ? { value: text.slice(0, Math.max(0, at - 1)), evidence: text.slice(at + 1, -1).split(', ') } : { value: text };
}

export const withEvidence = (value: string, evidence: readonly string[] = []): string =>
  evidence.length > 0 ? `${value && `${value} `}{${evidence.join(', ')}}` : value;

/** Splits at a separator, but not within the braces of evidence tags. */
export function splitOutsideBraces(text: string, separator: string): string[] {
  const items: string[] = [];
  let isWithin = false;
  for (const piece of text.split(separator)) {
    if (isWithin) items[items.length - 1] += separator + piece;
    else items.push(piece);
    const [open, close] = [piece.lastIndexOf('{'), piece.lastIndexOf('}')];
    if (open !== close) isWithin = open > close;
  }
  return items;
}
