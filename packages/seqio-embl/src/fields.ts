import type { Annotations, CrossReference, HistoryEntry } from '@seq/core';
import { crossReference, type Item, NO_DATE, type Scribe, standardDate, UNBROKEN, type Wrapping } from '@seq/insdc';

/** What the lines after ID say. */
export interface Header {
  readonly description: string;
  readonly accession?: string;
  readonly annotations: Annotations;
}

/** Gathers the fields of a header that is to be written. */
export class ItemList {
  readonly items: Item[] = [];

  constructor(private readonly scribe: Scribe) {}

  /** Adds running text, unless there is none. */
  text(key: string, spellings: string | undefined | readonly string[], rule: Wrapping, flags?: Partial<Item>): void {
    if (!spellings) return;
    const all = typeof spellings === 'string' ? [spellings] : spellings;
    this.items.push({ key, spellings: all.map((text) => this.scribe.oneLine(text).trim()), rule, ...flags });
  }

  /** Adds lines, in one or more spellings, unless there are none. */
  lines(key: string, spellings: readonly (readonly string[])[], rule: Wrapping = UNBROKEN, flags?: Partial<Item>): void {
    const join = (lines: readonly string[]): string => lines.map((line) => this.scribe.oneLine(line).trimEnd()).join('\n');
    if (spellings[0]!.length > 0) this.items.push({ key, spellings: spellings.map(join), rule, ...flags });
  }
}

// UniProt ties a link to one isoform after the closing dot.
const ISOFORM = /^\[[\w-]+\]$/;

/** Reads `database; id; detail.` */
export function readLink(line: string): CrossReference {
  const text = line.trim().replace(/\.$|\.( \[[\w-]{1,20}\])$/, (_, isoform) => (isoform ? `;${isoform}` : ''));
  const [database = '', ...rest] = text.split('; ');
  return rest.length > 0 ? crossReference(database, rest) : { database: '', id: line.trim() };
}

export function linkLine({ database, id, details = [] }: CrossReference): string {
  const fields = [database, id, ...details];
  const isoform = ISOFORM.test(details.at(-1) ?? '') ? ` ${fields.pop()}` : '';
  return database ? `${fields.join('; ')}.${isoform}` : id;
}

/** Reads DT lines: `12-MAR-2004 (Rel. 79, Created)`, or UniProt's `21-MAR-2012, sequence version 1.` */
export function readHistory(lines: readonly string[]): Pick<Annotations, 'date'> & { history?: HistoryEntry[] } {
  const history = lines.filter(Boolean).map((line) => {
    const [, date = '', rest = ''] = /^\s*([^\s,]*)(.*)/s.exec(line)!;
    return { date, event: rest.trim().replace(/^\((.*)\)$|^, (.*)\.$/s, '$1$2') };
  });
  const date = history.at(-1)?.date;
  if (history.every((entry) => entry.date === NO_DATE)) return {};
  return { date: standardDate(date) ?? date, history: history.length > 1 || history[0]!.event ? history : undefined };
}

/** The history to write, whose last entry has the record's date. */
export function datedHistory({ date, history = [] }: Annotations): HistoryEntry[] {
  const last = history.at(-1);
  if (!date || (last && (standardDate(last.date) ?? last.date) === date)) return [...history];
  return [...history.slice(0, -1), { date, event: last?.event ?? '' }];
}

/** The scientific name in `Homo sapiens (human)`. Brackets that hold a strain are part of the name. */
export function scientificName(source: string): string {
  let name = source;
  for (let count = 0; count < 5; count++)
    name = name.replace(/ \((?!strain|isolate|subsp|nom\.|in:)\p{L}[\p{Ll}' -][\p{L}'. -]{1,60}\)$/u, '');
  return name;
}

export const accessionsOf = (text: string): string[] => text.split(/[;\s]+/).filter((name) => name && name !== '.');

export const readAuthors = (text: string): string[] => text.replace(/;$/, '').split(', ').filter(Boolean);

export const readTitle = (text: string): string => text.replace(/;$/, '').replace(/^"(.*)"$/s, '$1');
