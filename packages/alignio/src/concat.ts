import { AlignedSequence, Alignment, type CharacterSet, type DataTypeRange, type Field } from '@seq/core';
import { SeqError, type WarningOptions } from '@seq/core';
import { MAX_STRING_LENGTH, quote, report } from '@seq/core/toolkit';
import { typesOf } from './writing/column-types.js';
import { SafeNames } from './writing/safe-names.js';

/** Options for `concatAlignments`. */
export interface ConcatAlignmentsOptions extends WarningOptions {
  /** What a taxon gets in the columns of an alignment that lacks it: `-` (the default), `?`, `N` or `X`. */
  readonly fill?: string;
}

/** One of the alignments, at its place in the result. */
interface Part {
  readonly alignment: Alignment;
  readonly name: string;
  /** How many columns come before it. */
  readonly offset: number;
  readonly rows: ReadonlyMap<string, AlignedSequence>;
}

/** NEXUS spells a space as an underscore, and other formats cannot hold one. */
const taxonOf = ({ id }: AlignedSequence): string => id.replaceAll(' ', '_');

function rowsByTaxon({ rows, columnCount }: Alignment, name: string): Map<string, AlignedSequence> {
  if (columnCount === 0) throw new SeqError('no-residues', `the alignment ${quote(name)} has no columns`);
  const byTaxon = new Map<string, AlignedSequence>();
  for (const row of rows) {
    if (byTaxon.has(taxonOf(row))) {
      const reason = `the alignment ${quote(name)} has two rows for this taxon; drop or rename one`;
      throw new SeqError('invalid-argument', reason, { record: row.id });
    }
    byTaxon.set(taxonOf(row), row);
  }
  return byTaxon;
}

function partsOf(alignments: readonly Alignment[]): Part[] {
  const names = new SafeNames().rename(alignments.map(({ id }, index) => id || `part${index + 1}`));
  let end = 0;
  return alignments.map((alignment, index) => {
    const name = names[index]!;
    end += alignment.columnCount;
    return { alignment, name, offset: end - alignment.columnCount, rows: rowsByTaxon(alignment, name) };
  });
}

/** A set for each part, and then the parts' own sets under their part's name. */
function characterSetsOf(parts: readonly Part[]): CharacterSet[] {
  const whole = parts.map(({ name, offset, alignment }): CharacterSet => {
    return { name, columns: [[offset + 1, offset + alignment.columnCount]] };
  });
  const inner = parts.flatMap(({ name, offset, alignment }) =>
    alignment.characterSets.map((set): CharacterSet => {
      const columns = set.columns.map(([start, end, ...step]) => [start + offset, end + offset, ...step] as const);
      return { name: `${name}_${set.name}`, columns };
    }),
  );
  const sets = [...whole, ...inner];
  const names = new SafeNames().rename(sets.map(({ name }) => name));
  return sets.map(({ columns }, index) => ({ name: names[index]!, columns }));
}

function describeColumns(parts: readonly Part[]): Pick<Alignment, 'alphabet' | 'dataTypes'> {
  const dataTypes: DataTypeRange[] = [];
  for (const { alignment, offset } of parts) {
    for (const { type, start, end } of typesOf(alignment))
      dataTypes.push({
        type,
        start: dataTypes.at(-1)?.type === type ? dataTypes.pop()!.start : start + offset,
        end: end + offset,
      });
  }
  const { type } = dataTypes[0]!;
  if (dataTypes.length > 1 || type === 'restriction') return { alphabet: 'unknown', dataTypes };
  return { alphabet: type === 'standard' ? 'unknown' : type, dataTypes: [] };
}

/** Annotations of one name are joined, with dots in the parts that have none. */
function joinMarkup(parts: readonly Part[], markupOf: (part: Part) => readonly Field[] | undefined): Field[] {
  const names = new Set(parts.flatMap((part) => markupOf(part)?.map(([name]) => name) ?? []));
  const textIn = (part: Part, wanted: string): string =>
    markupOf(part)?.find(([name]) => name === wanted)?.[1] ?? '.'.repeat(part.alignment.columnCount);
  return Array.from(names, (name) => [name, parts.map((part) => textIn(part, name)).join('')]);
}

/** A slip in a name gives two taxa, each mostly filled, and nothing later would show it. */
function warnOfStrangers(parts: readonly Part[], taxa: ReadonlyMap<string, AlignedSequence[]>, options: WarningOptions): void {
  const alone = parts.length > 1 && parts.find(({ rows }) => [...rows.keys()].every((taxon) => taxa.get(taxon)!.length === 1));
  if (alone) {
    const reason = `the alignment ${quote(alone.name)} shares no taxon with the others; rows are joined by their whole ids`;
    report(new SeqError('suspicious', reason), options);
  }
  const spellings = new Map<string, string>();
  for (const taxon of taxa.keys()) {
    const other = spellings.get(taxon.toLowerCase());
    if (other) report(new SeqError('suspicious', `${quote(other)} and ${quote(taxon)} are taken for two taxa`), options);
    spellings.set(taxon.toLowerCase(), taxon);
  }
}

function warnOfLosses(parts: readonly Part[], taxa: Iterable<readonly AlignedSequence[]>, options: WarningOptions): void {
  const rows = [...taxa];
  const differ = (valueOf: (row: AlignedSequence) => string): boolean => rows.some((own) => new Set(own.map(valueOf)).size > 1);
  const losses = Object.entries({
    annotations: parts.some(({ alignment }) => alignment.annotations.length > 0),
    'row annotations': rows.flat().some(({ annotations }) => annotations.length > 0),
    ranges: rows.flat().some((row) => row.displayName !== row.id),
    'descriptions that differ': differ(({ description }) => description),
    'accessions that differ': differ(({ accession }) => accession),
  }).flatMap(([what, isLost]) => (isLost ? [what] : []));
  if (losses.length > 0)
    report(new SeqError('data-loss', `left out, as they are true of one part only: ${losses.join(', ')}`), options);
}

/**
 * Joins alignments side by side, matching rows by id. Taxa come in the order in which they are first met.
 * The result has a character set for each alignment, named after its id, and data types if the alphabets differ.
 */
export function concatAlignments(alignments: Iterable<Alignment>, options: ConcatAlignmentsOptions = {}): Alignment {
  const { fill = '-' } = options;
  if (!/^[-?NX]$/i.test(fill)) throw new SeqError('invalid-argument', `expected -, ?, N or X to fill with, found ${quote(fill)}`);
  const parts = partsOf([...alignments]);
  const last = parts.at(-1);
  if (!last) throw new SeqError('missing-data', 'expected at least one alignment to join');
  if (last.offset + last.alignment.columnCount > MAX_STRING_LENGTH)
    throw new SeqError('limit-exceeded', 'a joined row would not fit in a JavaScript string');
  const taxa = new Map<string, AlignedSequence[]>();
  for (const { rows } of parts) {
    for (const [taxon, row] of rows) (taxa.get(taxon) ?? taxa.set(taxon, []).get(taxon)!).push(row);
  }
  warnOfStrangers(parts, taxa, options);
  warnOfLosses(parts, taxa.values(), options);
  const { alphabet, dataTypes } = describeColumns(parts);
  const rows = Array.from(taxa, ([taxon, own]) => {
    const shared = (key: 'description' | 'accession'): string | undefined =>
      own.every((row) => row[key] === own[0]![key]) ? own[0]![key] : undefined;
    const residues = parts.map(({ rows, alignment }) => rows.get(taxon)?.residues ?? fill.repeat(alignment.columnCount)).join('');
    const columnAnnotations = joinMarkup(parts, ({ rows }) => rows.get(taxon)?.columnAnnotations);
    const names = { id: own[0]!.id, description: shared('description'), accession: shared('accession') };
    return new AlignedSequence({ ...names, alphabet, residues, columnAnnotations }, false);
  });
  const columnAnnotations = joinMarkup(parts, ({ alignment }) => alignment.columnAnnotations);
  return new Alignment({ rows, alphabet, dataTypes, columnAnnotations, characterSets: characterSetsOf(parts) });
}
