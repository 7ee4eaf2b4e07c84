import type { CrossReference, Reference } from '@seq/core';
import { type Block, type Draft, prose, type Scribe, textOf, UNBROKEN, unwrap, type Wrapping } from '@seq/insdc';
import { type ItemList, linkLine, readAuthors, readLink, readTitle } from '../fields.js';
import { journalLines, readJournal } from '../journal.js';
import { hyphenated, splitEvidence, withEvidence } from './text.js';

const CHILD = { isChild: true };
const TEXT = /* @__PURE__ */ hyphenated(75);

// Today all identifiers share one line, however long; older entries break it between them.
const IDS: Wrapping = { ...UNBROKEN, glue: (line) => (line.endsWith(';') ? ' ' : undefined) };

/** Starts a reference from its RN line. */
export function readReference(text: string): Draft<Reference> {
  const { value, evidence } = splitEvidence(text);
  return { number: /^\[\d{1,9}\]/.test(value) ? parseInt(value.slice(1)) : undefined, evidence: evidence?.slice() };
}

/** Reads `PubMed=1; DOI=10.1/x;`, or the older `MEDLINE; 1.` */
function readIds(line: string): CrossReference[] {
  if (!/^\w+=/.test(line)) return [readLink(line)];
  const fields = line.replace(/;$/, '').split(/; (?=\w+=)/);
  return fields.map((field) => ({ database: field.slice(0, field.indexOf('=')), id: field.slice(field.indexOf('=') + 1) }));
}

/** Adds one of the lines under RN. */
export function readCitation(reference: Draft<Reference>, { key, lines }: Block): void {
  const text = unwrap(lines, TEXT).trim();
  if (key === 'RX') for (const item of lines.flatMap(readIds)) (reference.crossReferences ??= []).push(item);
  else if (key === 'RA') for (const item of readAuthors(textOf(lines))) (reference.authors ??= []).push(item);
  else if (key === 'RG')
    reference.consortium = (reference.consortium ? `${reference.consortium}; ${text}` : text).replace(/;$/, '');
  else if (key === 'RP' && !reference.scope) reference.scope = text;
  else if (key === 'RC' && !reference.remark) reference.remark = text;
  else if (key === 'RT' && !reference.title) reference.title = readTitle(text);
  else if (key === 'RL' && !reference.journal) reference.journal = readJournal(text);
  else (reference.other ??= []).push([key, text]);
}

/** Adds a reference's lines, in UniProt's order. */
export function addReference(list: ItemList, reference: Reference, index: number, scribe: Scribe): void {
  const {
    number = index + 1,
    ranges = [],
    authors = [],
    consortium,
    title,
    journal,
    remark = '',
    crossReferences = [],
  } = reference;
  // RC holds only `TOKEN=text;`, so any other remark joins the scope.
  const isTokens = /^[A-Z]+=/.test(remark);
  const covered = ranges.length > 0 && `SEQUENCE OF ${ranges.map((range) => range.join('-')).join(' AND ')}.`;
  const ids = crossReferences.map(({ database, id }) => `${database}=${id};`);
  list.text('RN', withEvidence(`[${number}]`, reference.evidence), UNBROKEN);
  list.text('RP', [reference.scope, covered, !isTokens && remark].filter(Boolean).join(' '), TEXT, CHILD);
  if (isTokens) list.text('RC', remark, TEXT, CHILD);
  if (ids.length > 0) list.lines('RX', [[ids.join(' ')], crossReferences.map(linkLine)], IDS, CHILD);
  if (consortium) list.lines('RG', [consortium.split('; ').map((name) => `${name};`), [consortium]], TEXT, CHILD);
  if (authors.length > 0) list.text('RA', `${authors.join(', ')};`, prose(75, ','), CHILD);
  if (title) list.text('RT', `"${title}";`, TEXT, CHILD);
  if (journal) list.text('RL', [journalLines(journal).join(' '), journal], TEXT, CHILD);
  scribe.drop((reference.other ?? []).map(([key]) => key));
}
