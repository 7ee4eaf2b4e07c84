import type { CrossReference, Reference, SeqRecord } from '@seq/core';
import { addTo } from '@seq/core/toolkit';
import { compareBags, groupBy, NONE } from '../collections.js';
import type { HeaderChange, SequenceDiff } from '../results.js';

const solid = (text: string): string => text.replace(/\s+/g, '');
const collapsed = (text: string): string => text.trim().replace(/\s+/g, ' ');
/** Formats punctuate names and journals each in their own way. */
const wordsOnly = (text: string): string => text.replace(/[^\p{L}\p{N}]+/gu, '').toLowerCase();
const linkText = ({ database, id, details = [] }: CrossReference): string => [`${database}:${id}`, ...details].join('; ');

/** Comments as sentences, and structured comments as rows, so that a change shows only the piece that it touched. */
function commentPieces(comments: readonly string[]): string[] {
  const isRow = (line: string): boolean => line.includes('::') || line.trimStart().startsWith('##');
  const rejoined = (comment: string): string =>
    comment
      .split('\n')
      .map((line) => (isRow(line) ? `\n${collapsed(line)}` : ` ${collapsed(line)}`) + (line.includes('-END##') ? '\n' : ''))
      .join('');
  return comments
    .flatMap((comment) => rejoined(comment).split(/\n|(?<=[\p{Ll}\d)/]\.) (?=\p{Lu})/u))
    .filter((piece) => piece.trim());
}

/** Numbers too many to print, as their count and a checksum. */
function digest(lists: readonly ArrayLike<number>[], noun: string): string {
  let hash = 0;
  for (const list of lists) for (let index = 0; index < list.length; index++) hash = (Math.imul(hash, 31) + list[index]!) | 0;
  return `${lists[0]!.length} ${noun}, checksum ${(hash >>> 0).toString(16)}`;
}

/** A record's header, but for its references, as the values of each field. */
export function fieldsOf(
  record: SeqRecord,
  { identical, compared }: Pick<SequenceDiff, 'identical' | 'compared'>,
): Map<string, readonly string[]> {
  const { annotations: header, quality, trace } = record;
  const known: Record<string, string | number | false | undefined | readonly string[]> = {
    name: record.id,
    definition: record.description,
    accession: record.accession !== 'unknown' && record.accession,
    version: header.version,
    'primary id': record.primaryId,
    'secondary accessions': header.secondaryAccessions,
    length: !compared && record.length,
    topology: record.circular ? 'circular' : 'linear',
    'molecule type': header.moleculeType,
    division: header.division,
    date: header.date,
    keywords: header.keywords,
    source: header.source,
    organism: header.organism,
    taxonomy: header.taxonomy,
    'cross-references': header.crossReferences?.map(linkText),
    comments: header.comments && commentPieces(header.comments),
    contig: header.contig,
    quality: identical && quality && digest([quality], 'scores'),
    trace: trace && digest([trace.A, trace.C, trace.G, trace.T, trace.peaks], 'samples'),
  };
  const fields = new Map<string, readonly string[]>();
  for (const field in known) {
    const value = known[field];
    if (value) fields.set(field, typeof value === 'object' ? value.map(collapsed) : [collapsed(String(value))]);
    else fields.set(field, NONE);
  }
  const others = new Map<string, string[]>();
  for (const [field, value] of header.other ?? []) addTo(others, field, collapsed(value));
  for (const [field, values] of others) fields.set(field, [...(fields.get(field) ?? NONE), ...values]);
  return fields;
}

function citation(reference: Reference, withRanges: boolean): string {
  const { authors = [], consortium, title, journal, crossReferences = [], remark, other = [], ranges = [] } = reference;
  const covered = withRanges ? ranges.map(([start, end]) => `${start}..${end}`).join(', ') : '';
  const extras = [
    ...crossReferences.map(linkText).sort(),
    remark,
    ...other.map((field) => field.join(' ')),
    covered && `on ${covered}`,
  ];
  return collapsed([title, journal, authors.join(', '), consortium, ...extras].filter(Boolean).join('; '));
}

/** A change for each reference that was reworded, then one for those that came or went. */
function compareReferences(older: SeqRecord, newer: SeqRecord, { identical }: SequenceDiff): HeaderChange[] {
  if (!older.annotations.references && !newer.annotations.references) return [];
  const cited = ({ annotations, length }: SeqRecord): { work: string; text: string }[] =>
    (annotations.references ?? []).map((reference) => {
      const { title = '', authors = [], consortium = '', ranges = [] } = reference;
      const isPartial = ranges.some(([start, end]) => start > 1 || end < length);
      return { work: wordsOnly(title + (authors[0] ?? consortium)), text: citation(reference, identical && isPartial) };
    });
  const { lost, gained } = compareBags(cited(older), cited(newer), ({ text }) => wordsOnly(text));
  const [before, after] = [groupBy(lost, ({ work }) => work), groupBy(gained, ({ work }) => work)];
  const isReworded = ({ work }: { work: string }): boolean => before.get(work)?.length === 1 && after.get(work)?.length === 1;
  const rest = (list: typeof lost): string[] => list.filter((item) => !isReworded(item)).map(({ text }) => text);
  return [
    ...lost
      .filter(isReworded)
      .map(({ work, text }) => ({ field: 'references', lost: [text], gained: [after.get(work)![0]!.text] })),
    { field: 'references', lost: rest(lost), gained: rest(gained) },
  ];
}

/** The header fields that differ. Neither the order of values nor their wrapping counts. */
export function compareHeaders(older: SeqRecord, newer: SeqRecord, sequence: SequenceDiff): HeaderChange[] {
  const [before, after] = [fieldsOf(older, sequence), fieldsOf(newer, sequence)];
  const changes: HeaderChange[] = [];
  for (const field of new Set([...before.keys(), ...after.keys()])) {
    const olds = before.get(field) ?? NONE;
    const news = after.get(field) ?? NONE;
    if (olds === news || solid(olds.join('')) === solid(news.join(''))) continue;
    // GenBank ends a definition with a full stop, and FASTA does not.
    const { lost, gained } = compareBags(olds, news, (text) => solid(text).replace(/\.$/, ''));
    changes.push({ field, lost, gained });
  }
  return [...changes, ...compareReferences(older, newer, sequence)].filter(({ lost, gained }) => lost.length + gained.length > 0);
}
