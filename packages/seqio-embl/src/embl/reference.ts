import type { Reference } from '@seq/core';
import { type Block, type Draft, prose, type Scribe, textOf } from '@seq/insdc';
import { type ItemList, linkLine, readAuthors, readLink, readTitle } from '../fields.js';
import { journalLines, readJournal, SUBMITTED } from '../journal.js';

const SUBMISSION = 'Direct Submission';
const CHILD = { isChild: true };
const PROSE = /* @__PURE__ */ prose(75);

/** Adds one of the lines under RN. */
export function readCitation(reference: Draft<Reference>, { key, lines }: Block): void {
  const text = textOf(lines);
  if (key === 'RX') {
    const links = lines.map(readLink).map((link) => (link.database === 'PUBMED' ? { ...link, database: 'PubMed' } : link));
    for (const item of links) (reference.crossReferences ??= []).push(item);
  } else if (key === 'RP' && /^\d/.test(text)) {
    reference.ranges = [...text.matchAll(/(?<!\d)(\d{1,15})-(\d{1,15})/g)].map(([, start, end]) => [+start!, +end!]);
  } else if (key === 'RA' && !reference.authors) reference.authors = readAuthors(text);
  else if (key === 'RG' && !reference.consortium) reference.consortium = text;
  else if (key === 'RT' && !reference.title) reference.title = readTitle(text);
  else if (key === 'RC' && !reference.remark) reference.remark = text;
  else if (key === 'RL' && !reference.journal) {
    reference.journal = readJournal(text);
    if (SUBMITTED.test(text)) reference.title ||= SUBMISSION;
  } else if (text !== '[-]') (reference.other ??= []).push([key, text]);
}

/** Adds a reference's lines, in ENA's order. */
export function addReference(list: ItemList, reference: Reference, index: number, scribe: Scribe): void {
  const { number = index + 1, ranges = [], authors = [], title, journal = '', crossReferences = [], other = [] } = reference;
  const spans = ranges.map((range) => range.join('-'));
  const links = crossReferences.map((link) => linkLine(link.database === 'PubMed' ? { ...link, database: 'PUBMED' } : link));
  const isImplied = title === SUBMISSION && SUBMITTED.test(journal);
  const cited = journalLines(journal);
  list.text('RN', `[${number}]`, PROSE);
  list.text('RC', [reference.scope, reference.remark].filter(Boolean).join(' '), PROSE, CHILD);
  if (spans.length > 0) list.text('RP', [spans.join(', '), spans.join(',')], PROSE, CHILD);
  list.lines('RX', [links], undefined, CHILD);
  list.text('RG', reference.consortium, PROSE, CHILD);
  list.text('RA', `${authors.join(', ')};`, prose(75, ','), { ...CHILD, isFiller: authors.length === 0 });
  list.text('RT', isImplied ? [';', `"${title}";`] : title ? `"${title}";` : ';', PROSE, {
    ...CHILD,
    isFiller: !title || isImplied,
  });
  if (journal) list.lines('RL', [cited, [cited.join(' ')], [journal]], PROSE, CHILD);
  if (reference.evidence) scribe.drop(['evidence']);
  for (const [key, value] of other) {
    if (/^R[A-MO-Z]$/.test(key)) list.text(key, value, PROSE, CHILD);
    else scribe.drop([key]);
  }
}
