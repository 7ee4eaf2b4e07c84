import type { Reference } from '@seq/core';
import { type Block, type Draft, prose, type Scribe, textOf } from '@seq/insdc';
import { type ItemList, linkLine, readAuthors, readLink, readTitle } from '../fields.js';

const SUBMISSION = 'Direct Submission';
const SUBMITTED = /^(Submitted \([^()]{1,20}\))(?: |$)/;
const TO_INSDC = 'to the INSDC.';
const CHILD = { isChild: true };
const PROSE = /* @__PURE__ */ prose(75);

/** A citation in the model's wording, which is GenBank's, as the lines that ENA would write. */
function toEmbl(journal: string): string[] {
  const submitted = SUBMITTED.exec(journal);
  if (submitted) {
    const rest = journal.slice(submitted[0].length);
    const to = /^to the [\w/ ]{1,40}\./.exec(rest)?.[0];
    return [`${submitted[1]} ${to ?? TO_INSDC}`, rest.slice(to?.length ?? 0).trim()].filter(Boolean);
  }
  if (journal === 'Unpublished') return ['Unpublished.'];
  return [journal.replace(/ (\w{1,9})(?: (\([^()]{1,20}\)))?, ([\w-]{1,30}) (\(\d{4}\))$/, ' $1$2:$3$4.')];
}

function fromEmbl(text: string): string {
  const journal = SUBMITTED.test(text)
    ? text.replace(`) ${TO_INSDC}`, ')')
    : text
        .replace(/^Unpublished\.$/, 'Unpublished')
        .replace(/ (\w{1,9})(\([^()]{1,20}\))?:([\w-]{1,30})(\(\d{4}\))\.$/, (_, volume, issue, pages, year) =>
          issue ? ` ${volume} ${issue}, ${pages} ${year}` : ` ${volume}, ${pages} ${year}`,
        );
  return toEmbl(journal).join(' ') === text ? journal : text;
}

/** Adds one of the lines under RN. */
export function readCitation(reference: Draft<Reference>, { key, lines }: Block): void {
  const text = textOf(lines);
  if (key === 'RX') {
    const links = lines.map(readLink).map((link) => (link.database === 'PUBMED' ? { ...link, database: 'PubMed' } : link));
    reference.crossReferences = (reference.crossReferences ?? []).concat(links);
  } else if (key === 'RP' && /^\d/.test(text)) {
    reference.ranges = [...text.matchAll(/(?<!\d)(\d{1,15})-(\d{1,15})/g)].map(([, start, end]) => [+start!, +end!]);
  } else if (key === 'RA' && !reference.authors) reference.authors = readAuthors(text);
  else if (key === 'RG' && !reference.consortium) reference.consortium = text;
  else if (key === 'RT' && !reference.title) reference.title = readTitle(text);
  else if (key === 'RC' && !reference.remark) reference.remark = text;
  else if (key === 'RL' && !reference.journal) {
    reference.journal = fromEmbl(text);
    if (SUBMITTED.test(text)) reference.title ||= SUBMISSION;
  } else if (text !== '[-]') (reference.other ??= []).push([key, text]);
}

/** Adds a reference's lines, in ENA's order. */
export function addReference(list: ItemList, reference: Reference, index: number, scribe: Scribe): void {
  const { number = index + 1, ranges = [], authors = [], title, journal = '', crossReferences = [], other = [] } = reference;
  const spans = ranges.map((range) => range.join('-'));
  const links = crossReferences.map((link) => linkLine(link.database === 'PubMed' ? { ...link, database: 'PUBMED' } : link));
  const isImplied = title === SUBMISSION && SUBMITTED.test(journal);
  const cited = toEmbl(journal);
  list.text('RN', `[${number}]`, PROSE);
  list.text('RC', [reference.scope, reference.remark].filter(Boolean).join(' '), PROSE, CHILD);
  if (spans.length > 0) list.text('RP', [spans.join(', '), spans.join(',')], PROSE, CHILD);
  list.lines('RX', [links], undefined, CHILD);
  list.text('RG', reference.consortium, PROSE, CHILD);
  list.text('RA', `${authors.join(', ')};`, prose(75, ','), CHILD);
  list.text('RT', isImplied ? [';', `"${title}";`] : title ? `"${title}";` : ';', PROSE, CHILD);
  if (journal) list.lines('RL', [cited, [cited.join(' ')], [journal]], PROSE, CHILD);
  for (const [key, value] of other) {
    if (/^R[A-MO-Z]$/.test(key)) list.text(key, value, PROSE, CHILD);
    else scribe.drop([key]);
  }
}
