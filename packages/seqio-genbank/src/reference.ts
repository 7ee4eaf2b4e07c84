import type { Reference } from '@seq/core';
import { type Block, type Draft, type Scribe, textOf } from '@seq/insdc';
import { CITATION, TYPED } from './keywords.js';

/** A key, and the spellings of its value. */
export type Spelled = [key: string, ...spellings: string[]];

/** `Smith J.R.` as GenBank spells it, `Smith,J.R.` */
function withComma(name: string): string {
  const at = name.includes(',') ? -1 : name.search(/ (?=(?:\p{Lu}\p{Ll}?\.?-?){0,6}\p{L}\.(?: \w{1,4}\.?)?$)(?![JS]r\.)/u);
  return at < 0 ? name : `${name.slice(0, at)},${name.slice(at + 1)}`;
}

function readAuthors(text: string): string[] {
  const last = text.lastIndexOf(' and ');
  const names = (last < 0 ? text : `${text.slice(0, last).replace(/,$/, '')}, ${text.slice(last + 5)}`).split(', ');
  return names.map((name) => {
    const spaced = name.replace(',', ' ');
    return withComma(spaced) === name ? spaced : name;
  });
}

/** Starts a reference from its REFERENCE line. */
export function readReference(text: string): Draft<Reference> {
  const [, number, rest = ''] = /^(\d{0,9})\s*(.*)/s.exec(text)!;
  const ranges = [...rest.matchAll(/(?<!\d)(\d{1,15}) to (\d{1,15})/g)].map(([, start, end]) => [+start!, +end!] as const);
  const scope = rest.replace(/^\((.*)\)$/s, '$1');
  return { ...(number && { number: +number }), ...(ranges.length > 0 ? { ranges } : scope && { scope }) };
}

/** Adds one of the fields under a REFERENCE line. */
export function readCitation(reference: Draft<Reference>, { key, lines }: Block): void {
  const text = textOf(lines);
  const field = ({ CONSRTM: 'consortium', TITLE: 'title', JOURNAL: 'journal', REMARK: 'remark' } as const)[key as 'TITLE'];
  if (!text) return;
  if (field) reference[field] = reference[field] ? `${reference[field]} ${text}` : text;
  else if (key === 'AUTHORS') for (const item of readAuthors(text)) (reference.authors ??= []).push(item);
  else if (CITATION.test(key)) (reference.crossReferences ??= []).push({ database: key === 'PUBMED' ? 'PubMed' : key, id: text });
  else (reference.other ??= []).push([key, text]);
}

/** A reference's fields, in NCBI's order. Identifiers that have no keyword, such as a DOI, join the remark. */
export function referenceFields(reference: Reference, index: number, unit: string, scribe: Scribe): Spelled[] {
  const { number = index + 1, ranges = [], scope, crossReferences = [], other = [] } = reference;
  const isSites = scope === 'sites' && ranges.length === 0;
  const about = isSites
    ? '(sites)'
    : ranges.length > 0
      ? `(${unit} ${ranges.map((range) => range.join(' to ')).join('; ')})`
      : '';
  const names = reference.authors?.map(withComma) ?? [];
  const ids = (key: string): Spelled[] =>
    crossReferences.filter(({ database }) => database.toUpperCase() === key).map(({ id }) => [key, id]);
  const unkeyed = crossReferences.filter(({ database }) => !/^(pubmed|medline)$/i.test(database));
  const remarks = [!isSites && scope, reference.remark, ...unkeyed.map(({ database, id }) => `${database}: ${id}`)];
  const isOwn = ([key]: readonly string[]): boolean => /^[A-Z]{3,9}$/.test(key!) && !TYPED.test(key!);
  scribe.drop(other.filter((field) => !isOwn(field)).map(([key]) => key));
  if (reference.evidence) scribe.drop(['evidence']);
  const fields: Spelled[] = [
    ['REFERENCE', `${`${number}`.padEnd(2)} ${about}`, `${number} ${about}`, `${number}${about}`],
    ['AUTHORS', names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names.join(''), names.join(', ')],
    ['CONSRTM', reference.consortium ?? ''],
    ['TITLE', reference.title ?? ''],
    ['JOURNAL', reference.journal ?? ''],
    ...ids('MEDLINE'),
    ...ids('PUBMED'),
    ['REMARK', remarks.filter(Boolean).join(' ')],
    ...other.filter(isOwn).map(([key, value]): Spelled => [key, value]),
  ];
  return fields.filter((field) => field[1]);
}
