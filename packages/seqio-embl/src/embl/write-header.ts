import type { CrossReference, SeqRecord } from '@seq/core';
import { afterCommas, type Item, listSpellings, present, prose, type Scribe, SPACER, tidyLines, UNBROKEN } from '@seq/insdc';
import { datedHistory, ItemList, linkLine } from '../fields.js';
import { hasTwoNames, nameComment } from './entry-name.js';
import { idSpellings } from './id-line.js';
import { originLines } from './organism.js';
import { PRIMARY } from './read-header.js';
import { addReference } from './reference.js';

const WIDTH = 75;
const PROSE = /* @__PURE__ */ prose(WIDTH);
const LIST = /* @__PURE__ */ prose(WIDTH, ';');

/** What decides a header besides the record. */
export interface HeaderSetting {
  /** The text of the SQ line, if there is to be one. */
  readonly summary?: string;
  /** Whether to give the version a line of its own, as files did before 2006. */
  readonly hasVersionLine: boolean;
  /** Whether the ID line starts with the id even if there is an accession, because the record's own EMBL file did. */
  readonly keepsName: boolean;
  readonly moleculeType?: string;
}

/** The code under which an untyped field is written, if it can be. */
function codeOf(key: string): string | undefined {
  if (key === 'WGS_SCAFLD') return 'CON';
  return /^([A-Z*][A-Z*\d]|WGS|TSA|TLS)$/.test(key) && !/^(ID|SQ|XX|F.|RN)$/.test(key) ? key : undefined;
}

const isProject = ({ database, id, details }: CrossReference): boolean =>
  database === 'BioProject' && /^\w+$/.test(id) && !details;

/** All of a record but its features and residues, as lines in ENA's order. */
export function headerItems(record: SeqRecord, scribe: Scribe, setting: HeaderSetting): Item[] {
  const { annotations, description } = record;
  const { version, keywords, taxonomy, taxonId, crossReferences = [], other = [], contig } = annotations;
  const list = new ItemList(scribe);
  const { items } = list;
  const space = (): unknown =>
    items.at(-1)!.key === SPACER || items.push({ key: SPACER, spellings: [''], rule: UNBROKEN, isFiller: true });
  const addOthers = (wanted: (code: string) => boolean): void => {
    for (const [key, value] of other) {
      const code = codeOf(key);
      if (!code || !wanted(code)) continue;
      list.lines(code, [tidyLines(value).split('\n')]);
      space();
    }
  };
  const accessions = [record.accession, ...(annotations.secondaryAccessions ?? [])].map((name) => scribe.word(name));
  const hasAccession = accessions.join() !== 'unknown';
  const name = scribe.word(record.id);
  const movesName = !setting.keepsName && hasTwoNames(record);
  const origin = originLines(annotations);
  const dates = datedHistory(annotations).map(({ date, event }) => (event ? `${date} (${event})` : date));

  list.text('ID', idSpellings(record, movesName ? record.accession : name, scribe, setting.moleculeType), UNBROKEN);
  space();
  if (hasAccession) list.text('AC', `${accessions.join('; ')};`, PROSE);
  space();
  if (setting.hasVersionLine && version !== undefined) list.text('SV', `${accessions[0]}.${version}`, UNBROKEN);
  space();
  addOthers((code) => code === 'PA');
  list.lines('PR', [crossReferences.filter(isProject).map(({ id }) => `Project:${id};`)]);
  space();
  list.lines('DT', [dates]);
  space();
  list.text('DE', description || ['.', ''], PROSE, { isFiller: !description });
  space();
  list.text('KW', listSpellings(keywords), LIST, { isFiller: !keywords?.length });
  space();
  list.text('OS', origin.species, PROSE);
  if (taxonomy?.length) list.text('OC', listSpellings(taxonomy), LIST);
  list.text('OG', origin.organelle, PROSE);
  if (taxonId !== undefined) list.text('OX', `NCBI_TaxID=${taxonId};`, PROSE);
  space();
  addOthers((code) => code[0] === 'O');
  annotations.references?.forEach((reference, index) => {
    addReference(list, reference, index, scribe);
    space();
  });
  list.lines('DR', [crossReferences.filter((link) => !isProject(link)).map(linkLine)]);
  space();
  for (const comment of annotations.comments ?? []) {
    list.lines('CC', [tidyLines(comment).split('\n')], PROSE);
    space();
  }
  if (movesName) list.text('CC', nameComment(name), UNBROKEN);
  space();
  for (const [, value] of other.filter(([key]) => key === PRIMARY)) {
    const [heading = '', ...rows] = tidyLines(value).split('\n');
    list.lines('AH', [[heading]]);
    list.lines('AS', [rows]);
    space();
  }
  addOthers((code) => code !== 'PA' && code[0] !== 'O' && code.length === 2);
  const heading = 'Key             Location/Qualifiers';
  list.lines('FH', [[heading, ''], [heading]], UNBROKEN, { isFiller: record.features.length === 0 });
  space();
  addOthers((code) => code.length === 3);
  list.text('CO', contig?.replace(/\s+/g, ''), afterCommas(WIDTH));
  space();
  list.text('SQ', setting.summary, UNBROKEN);
  if (!setting.summary) items.pop();

  scribe.drop([
    ...present(annotations, 'region', 'protein'),
    ...(origin.isLossy ? ['source'] : []),
    ...(record.primaryId === undefined ? [] : ['primaryId']),
    ...other.map(([key]) => key).filter((key) => key !== PRIMARY && !codeOf(key)),
  ]);
  return items;
}
