import type { Annotations, SeqRecord } from '@seq/core';
import {
  type Item,
  listSpellings,
  present,
  prose,
  type Scribe,
  standardDate,
  tidyLines,
  UNBROKEN,
  type Wrapping,
} from '@seq/insdc';
import { datedHistory, ItemList, linkLine } from '../fields.js';
import { addComment } from './comments.js';
import { geneLines, nameLines } from './names.js';
import { addReference } from './reference.js';
import { hyphenated, withEvidence } from './text.js';

export const TEXT: Wrapping = /* @__PURE__ */ hyphenated(75);
const LIST = /* @__PURE__ */ prose(75, ';');
// Structured names are never broken, but the free text of old entries is.
const NAMES: Wrapping = {
  width: 75,
  marks: [' -'],
  glue: (line, next) => (/^ *\w+[:=]/.test(line) ? undefined : TEXT.glue(line, next)),
};

function idSpellings(name: string, length: number, dataClass: string = ''): string[] {
  const size = `${length} AA.`;
  if (!/^(STANDARD|PRELIMINARY)$/.test(dataClass)) {
    const status = dataClass === 'Reviewed' ? 'Reviewed;' : 'Unreviewed;';
    return [`${name.padEnd(23)} ${status} ${size.padStart(24 - status.length)}`];
  }
  const tail = `PRT; ${size.padStart(9)}`;
  return [
    `${name.padEnd(14)} ${`${dataClass};`.padEnd(15)}${tail}`,
    `${name} ${`${dataClass};`.padStart(23 - name.length)}      ${tail}`,
  ];
}

/** The DT lines. Readers know only UniProt's own events, so a record from elsewhere gets at most its sequence version. */
function dateLines(annotations: Annotations, scribe: Scribe): string[] {
  const { version, date } = annotations;
  const history = datedHistory(annotations);
  const isOld = history.every(({ event }) => /^\w*[Rr]el\. [\d.]+, (Created|Last \w+ update)$/.test(event));
  const isCurrent = history.every(({ event }) => /^(integrated into |(sequence|entry) version \d+$)/.test(event));
  const current = (event: string): string =>
    event.startsWith('sequence') && version !== undefined ? `sequence version ${version}` : event;
  if (isCurrent) return history.map((entry) => `${entry.date}, ${current(entry.event)}.`);
  if (isOld) return history.map((entry) => `${entry.date} (${entry.event})`);
  const isDated = version !== undefined && standardDate(date);
  scribe.drop(isDated ? present(annotations, 'history') : present(annotations, 'history', 'date', 'version'));
  return isDated ? [`${isDated}, sequence version ${version}.`] : [];
}

/** All of a record but its features and residues, as lines in UniProt's order. */
export function headerItems(record: SeqRecord, scribe: Scribe, summary: string): Item[] {
  const { annotations, description } = record;
  const { protein = {}, keywords = [], taxonomy, taxonId, organelle, organism, other = [] } = annotations;
  const list = new ItemList(scribe);
  const name = scribe.word(record.id);
  // Readers take the first accession for the entry's id, so there must be one.
  const accessions = [record.accession === 'unknown' ? name : record.accession, ...(annotations.secondaryAccessions ?? [])];
  const source = !organism || annotations.source?.startsWith(organism) ? annotations.source : organism;
  const evidence = new Map<string, string[]>();
  for (const [keyword, tag] of protein.keywordEvidence ?? []) evidence.set(keyword, [...(evidence.get(keyword) ?? []), tag]);
  const addOthers = (code: string): void => {
    for (const [key, value] of other) if (key === code) list.lines(key, [tidyLines(value).split('\n')]);
  };

  list.text('ID', idSpellings(name, record.length, annotations.dataClass), UNBROKEN);
  list.text('AC', `${accessions.map((accession) => scribe.word(accession)).join('; ')};`, LIST);
  list.lines('DT', [dateLines(annotations, scribe)]);
  list.lines('DE', [nameLines(protein, description), ...(protein.names ? [] : [[description]])], NAMES);
  list.lines('GN', [geneLines(protein.genes ?? [])], hyphenated(75, ';'));
  addOthers('GN');
  list.text('OS', source && [`${source}.`, source], TEXT);
  list.text('OG', organelle && `${organelle}.`, prose(75, '.'));
  if (taxonomy?.length) list.text('OC', listSpellings(taxonomy), LIST);
  if (taxonId !== undefined) list.text('OX', `${withEvidence(`NCBI_TaxID=${taxonId}`, protein.taxonEvidence)};`, LIST);
  addOthers('OX');
  list.lines('OH', [protein.hosts ?? []]);
  annotations.references?.forEach((reference, index) => addReference(list, reference, index, scribe));
  for (const comment of annotations.comments ?? []) addComment(list, comment);
  list.lines('DR', [(annotations.crossReferences ?? []).map(linkLine)]);
  list.text('PE', protein.existence && `${protein.existence};`, UNBROKEN);
  if (keywords.length > 0) list.text('KW', listSpellings(keywords.map((word) => withEvidence(word, evidence.get(word)))), LIST);
  addOthers('**');
  list.text('SQ', summary, UNBROKEN);

  scribe.drop([
    ...present(annotations, 'region', 'moleculeType', 'division', 'contig', 'recordCount'),
    ...(annotations.source && source !== annotations.source ? ['source'] : []),
    ...(record.primaryId === undefined ? [] : ['primaryId']),
    ...(record.circular ? ['circular'] : []),
    ...other.map(([key]) => key).filter((key) => !/^(GN|OX|\*\*)$/.test(key)),
  ]);
  return list.items;
}
