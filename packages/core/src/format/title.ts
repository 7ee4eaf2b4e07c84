import type { WarningContext } from '../error.js';
import type { Annotations, Layout } from '../model/annotations.js';

/** The fields that a FASTA-style title line holds. */
export interface Title {
  readonly id: string;
  readonly description: string;
  readonly layout?: Layout;
}

// 160 is the no-break space of text copied from a web page.
const isBlank = (code: number): boolean => code <= 32 || code === 160;

/** Splits a trimmed title at its first white space. Any separator but one space is kept as a layout hint. */
export function splitTitle(title: string): Title {
  // Trimming bytes leaves a no-break space in place.
  if (title.charCodeAt(0) === 160) title = title.replace(/^[\0- \xa0]+/, '');
  let end = 0;
  while (end < title.length && !isBlank(title.charCodeAt(end))) end++;
  let start = end;
  while (start < title.length && isBlank(title.charCodeAt(start))) start++;
  const usual = start === end || (start === end + 1 && title.charCodeAt(end) === 32);
  return {
    id: title.slice(0, end),
    description: title.slice(start),
    layout: usual ? undefined : { separator: title.slice(end, start) },
  };
}

/** The inverse of `splitTitle`. White space in an id, or a line break, would not read back, and is replaced with a warning. */
export function joinTitle({ id, description, layout }: Title, context: WarningContext): string {
  const word = id.replace(/[\0- \xa0]/g, '_');
  const line = description.replace(/[\r\n]+/g, ' ');
  if (word !== id) context.warn('data-loss', 'white space in an id is written as "_"', { record: id });
  if (line !== description) context.warn('data-loss', 'a line break in a description is written as a space', { record: id });
  if (!line) return word;
  if (!word) context.warn('data-loss', 'a record with a description and no id is written with the id "unnamed"');
  const hint = layout?.separator;
  return (word || 'unnamed') + (typeof hint === 'string' && hint && !/[^\0- \xa0]|[\r\n]/.test(hint) ? hint : ' ') + line;
}

/** A record's accession with its version, such as `NC_000913.3`. With no version it is the accession, and with no accession the id. */
export function versionedId(record: {
  readonly id: string;
  readonly accession: string;
  readonly annotations: Annotations;
}): string {
  const { id, accession, annotations } = record;
  if (accession === 'unknown') return id;
  return annotations.version === undefined ? accession : `${accession}.${annotations.version}`;
}
