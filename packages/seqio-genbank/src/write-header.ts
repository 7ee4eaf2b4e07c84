import type { SeqRecord } from '@seq/core';
import {
  afterCommas,
  countBases,
  type Item,
  listSpellings,
  present,
  prose,
  type Scribe,
  tidyLines,
  UNBROKEN,
  type Wrapping,
} from '@seq/insdc';
import { TRAILING, TYPED } from './keywords.js';
import { linkLines } from './links.js';
import { locusSpellings } from './locus.js';
import { LINEAGE } from './read-header.js';
import { referenceFields } from './reference.js';

const WIDTH = 67;
const PROSE = /* @__PURE__ */ prose(WIDTH);
const LINKS: Wrapping = {
  width: WIDTH,
  marks: [',;'],
  glue: (line, _, following = '') =>
    line.endsWith(',') || (line.endsWith(';') && !/^[^;\n]*: /.test(following)) ? ' ' : undefined,
};
// EMBL and Swiss-Prot rule off their comments with more dashes than fit here.
const COMMENT: Wrapping = { width: WIDTH, marks: [' '], glue: (line, next) => (next === '-' && /^-{67}$/.test(line) ? '' : ' ') };

/** Where a field goes that has no typed place in the model. */
type Spot = 'before VERSION' | 'before DBLINK' | 'after DBLINK' | 'before SOURCE' | 'after COMMENT' | 'after the table';

const SPOTS: Readonly<Record<string, Spot>> = {
  NID: 'before VERSION',
  PID: 'before VERSION',
  PROJECT: 'before DBLINK',
  DBSOURCE: 'after DBLINK',
  SEGMENT: 'before SOURCE',
};

function spotOf(key: string): Spot | undefined {
  if (!/^[A-Z][A-Z_]{2,10}$/.test(key) || TYPED.test(key)) return undefined;
  return SPOTS[key] ?? (TRAILING.test(key) ? 'after the table' : 'after COMMENT');
}

/** All of a record but its features and residues, as fields in NCBI's order. */
export function headerItems(record: SeqRecord, scribe: Scribe, hasBaseCount: boolean, moleculeType?: string): Item[] {
  const { annotations, primaryId, residues } = record;
  const { version, region, crossReferences = [], other = [], organism = '', contig, taxonomy } = annotations;
  const items: Item[] = [];
  const add = (key: string, spellings: string[], rule: Wrapping = PROSE, isChild?: boolean): unknown =>
    items.push({ key, spellings, rule, isChild, isFiller: /^\.?$/.test(spellings[0]!) && !/^(ORIGIN|COMMENT)/.test(key) });
  const line = (text: string): string => scribe.oneLine(text).trim();
  const orDot = (text: string): string[] => (text ? [line(text)] : ['.', '']);
  const addOthers = (spot: Spot): void => {
    for (const [key, value] of other) if (spotOf(key) === spot) add(key, [tidyLines(value)], UNBROKEN);
  };
  const verbatim = (key: string): string | undefined => other.find((field) => field[0] === key)?.[1];

  const accession = record.accession === 'unknown' ? '' : scribe.word(record.accession);
  const secondary = annotations.secondaryAccessions?.map((name) => scribe.word(name)) ?? [];
  const gi = /^\d+$/.test(primaryId ?? '') ? `  GI:${primaryId}` : '';
  const versioned =
    version === undefined ? (verbatim('VERSION') ?? accession) : `${accession || scribe.word(record.id)}.${version}`;
  const accessions = [
    accession || (secondary.length > 0 || region ? 'unknown' : ''),
    ...(region ? [`REGION: ${scribe.word(region)}`] : []),
    ...secondary,
  ];

  add('LOCUS', locusSpellings(record, scribe, moleculeType), UNBROKEN);
  add('DEFINITION', orDot(record.description));
  add('ACCESSION', accessions[0] ? [line(accessions.join(' '))] : ['', '.']);
  addOthers('before VERSION');
  add('VERSION', versioned || gi ? [line(versioned + gi)] : ['', '.'], UNBROKEN);
  // Many files give an accession and no VERSION line.
  if (versioned + gi === accession) items.push({ ...items.pop()!, isFiller: true });
  addOthers('before DBLINK');
  if (crossReferences.length > 0)
    add(
      'DBLINK',
      [': ', ':'].map((colon) => linkLines(crossReferences, colon).map(line).join('\n')),
      LINKS,
    );
  addOthers('after DBLINK');
  add('KEYWORDS', listSpellings(annotations.keywords).map(line));
  addOthers('before SOURCE');
  add('SOURCE', orDot(annotations.source ?? ''));
  add('ORGANISM', orDot(organism), /;|\.$/.test(organism) ? UNBROKEN : PROSE, true);
  if (taxonomy?.length) add(LINEAGE, [line(`${taxonomy.join('; ')}.`)], taxonomy.length > 1 ? PROSE : UNBROKEN, true);
  annotations.references?.forEach((reference, index) => {
    for (const [key, ...spellings] of referenceFields(
      reference,
      index,
      record.alphabet === 'protein' ? 'residues' : 'bases',
      scribe,
    ))
      add(key, spellings.map(line), PROSE, key !== 'REFERENCE');
  });
  for (const comment of annotations.comments ?? []) add('COMMENT', [tidyLines(comment)], COMMENT);
  addOthers('after COMMENT');
  items.push({
    key: 'FEATURES',
    spellings: ['         Location/Qualifiers'],
    rule: UNBROKEN,
    isFiller: record.features.length === 0,
  });
  addOthers('after the table');
  if (hasBaseCount && residues) {
    const counts = countBases(residues).map((count, index) =>
      count || index < 4 ? `${count}`.padStart(7) + ` ${'acgt'[index] ?? 'others'}` : '',
    );
    add('BASE COUNT', [counts.join('')], UNBROKEN);
  }
  if (contig) add('CONTIG', [contig.replace(/\s+/g, '')], afterCommas(WIDTH));
  // Other readers need some line to end the table.
  if (residues || items.at(-1)!.key === 'FEATURES') add('ORIGIN', [line(verbatim('ORIGIN') ?? '')], UNBROKEN);

  scribe.drop([
    ...present(annotations, 'history', 'organelle', 'taxonId', 'protein'),
    ...(primaryId !== undefined && !gi ? ['primaryId'] : []),
    ...other.map(([key]) => key).filter((key) => !spotOf(key) && key !== 'ORIGIN' && key !== 'VERSION'),
  ]);
  return items;
}
