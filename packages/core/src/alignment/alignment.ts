import { quote, SeqError, type WarningOptions } from '../error.js';
import { type Alphabet, checkAlphabet, guessAlphabet } from '../model/alphabet.js';
import type { Field, Layout } from '../model/annotations.js';
import type { SeqRecord } from '../model/record.js';
import { requireResidues, type SequenceLike } from '../model/sequence.js';
import { type CharacterSet, checkCharacterSets, checkColumnRange, checkDataTypes, ColumnMap } from './column-sets.js';
import { type ColumnRange, type DataTypeRange, runsOf } from './column-sets.js';
import { eachColumn } from './columns.js';
import { checkPercentage, consensus, type ConsensusOptions, conservationLine } from './consensus.js';
import { cutRow } from './cut-row.js';
import { identityMatrix, percentIdentity } from './identity.js';
import { checkMarkup, cutMarkup, NO_FIELDS, type Runs } from './markup.js';
import { reportLossInRecords, reportLossInRows } from './losses.js';
import { parseRowName } from './name.js';
import { AlignedSequence } from './row.js';
import type { RowFields, RowRecordOptions } from './row-fields.js';
import { countResidues } from './symbols.js';

/** What an `Alignment` is made from. Its JSON form, and a copy sent to a worker, have this shape too. */
export interface AlignmentFields {
  /** All of one length. */
  readonly rows: readonly RowFields[];
  readonly id?: string;
  /** By default that of the first row that has one, or else a guess from the rows together. */
  readonly alphabet?: Alphabet;
  /** Named values about the whole alignment, such as Stockholm's `#=GF` lines or a score. */
  readonly annotations?: readonly Field[];
  /** Named texts with a character for each column, such as Stockholm's `#=GC` lines. */
  readonly columnAnnotations?: readonly Field[];
  /** Named sets of columns, such as NEXUS's `charset` commands give. */
  readonly characterSets?: readonly CharacterSet[];
  /** The type of every column, where the alphabet cannot say it, as in a matrix that mixes DNA and morphology. */
  readonly dataTypes?: readonly DataTypeRange[];
  readonly layout?: Layout;
}

/** Columns by number, and stretches of them as `[start, end]` or `[start, end, step]`. */
export type ColumnSelection = Iterable<number | ColumnRange>;

const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([]);

/** Known by its methods, since a plugin may bring its own copy of the class. */
const isRow = (row: RowFields): row is AlignedSequence => 'columnOf' in row;

function alphabetOf(rows: readonly RowFields[]): Alphabet {
  const stated = rows.find(({ alphabet }) => alphabet && alphabet !== 'unknown')?.alphabet;
  if (stated) return stated;
  // A row of N and gaps tells nothing, and one short row can mislead.
  let sample = '';
  for (const { residues } of rows) {
    if (sample.length < 2000) sample += String(residues).replace(/[^a-mo-wyz]+/gi, '');
  }
  return guessAlphabet(sample || (rows.some(({ residues }) => /n/i.test(residues)) ? 'N' : ''));
}

/** The character sets and data types of the columns that are kept. Columns that are left with one type get its alphabet. */
function cutSets({ characterSets, dataTypes, columnCount }: Alignment, runs: Runs): Partial<AlignmentFields> {
  if (characterSets.length + dataTypes.length === 0) return {};
  const map = new ColumnMap(runs, columnCount);
  const moved = { characterSets: map.moveSets(characterSets), dataTypes: map.moveTypes(dataTypes) };
  const type = moved.dataTypes.length === 1 ? moved.dataTypes[0]!.type : undefined;
  if (!type || type === 'restriction') return moved;
  return { ...moved, dataTypes: [], alphabet: type === 'standard' ? 'unknown' : type };
}

/** Immutable rows of equal length. Rows and columns count from 1. */
export class Alignment implements AlignmentFields {
  declare readonly id: string;
  declare readonly alphabet: Alphabet;
  declare readonly columnCount: number;
  declare readonly rows: readonly AlignedSequence[];
  declare readonly annotations: readonly Field[];
  declare readonly columnAnnotations: readonly Field[];
  declare readonly characterSets: readonly CharacterSet[];
  declare readonly dataTypes: readonly DataTypeRange[];
  declare readonly layout?: Layout;

  /** `validate` is passed on to the rows that are given as plain fields. */
  constructor(fields: AlignmentFields, validate: boolean | WarningOptions = true) {
    if (!Array.isArray(fields.rows)) throw new SeqError('invalid-argument', 'expected rows as an array');
    const alphabet = checkAlphabet(fields.alphabet ?? alphabetOf(fields.rows));
    this.id = fields.id ?? '';
    this.alphabet = alphabet;
    this.rows = fields.rows.every(isRow)
      ? fields.rows.slice()
      : fields.rows.map((row: RowFields) =>
          isRow(row) ? row : new AlignedSequence(row.alphabet ? row : { ...row, alphabet }, validate),
        );
    this.columnCount = this.rows[0]?.length ?? fields.columnAnnotations?.[0]?.[1].length ?? 0;
    this.annotations = fields.annotations ?? NO_FIELDS;
    this.columnAnnotations = fields.columnAnnotations ?? NO_FIELDS;
    this.characterSets = fields.characterSets ?? NONE;
    this.dataTypes = fields.dataTypes ?? NONE;
    if (fields.layout) this.layout = fields.layout;
    const odd = this.rows.find(({ length }) => length !== this.columnCount);
    if (odd) {
      const reason = `expected ${this.columnCount} columns, as in the first row, found ${odd.length}`;
      throw new SeqError('length-mismatch', reason, { record: odd.displayName });
    }
    checkMarkup(this.columnAnnotations, this.columnCount);
    if (fields.characterSets) checkCharacterSets(fields.characterSets, this.columnCount);
    if (fields.dataTypes) checkDataTypes(fields.dataTypes, this.columnCount);
  }

  /** Records of equal length as the rows of an alignment. An id that ends in `/start-end` gives its row that range. */
  static fromRecords(records: Iterable<SequenceLike>, options: WarningOptions = {}): Alignment {
    const given = Array.from(records);
    reportLossInRows(given, options);
    const rows = given.map((record) => {
      requireResidues(record);
      const { id = '', description, accession, primaryId, residues } = record;
      return { ...parseRowName(id, countResidues(residues)), description, accession, primaryId, residues };
    });
    // Where the records differ in alphabet, their residues together decide.
    const alphabet = given.every((record) => record.alphabet === given[0]!.alphabet) ? given[0]?.alphabet : undefined;
    return new Alignment({ rows, alphabet }, options);
  }

  /**
   * A copy with some fields changed. A new alphabet is given to every row too, and replaces the data types.
   * Rows of another length lose the character sets and data types, unless those are given too.
   */
  with(changes: Partial<AlignmentFields>): this {
    const { alphabet, rows = this.rows } = changes;
    const recast = (row: RowFields): RowFields => (isRow(row) ? row.with({ alphabet }) : { ...row, alphabet });
    const Class = this.constructor as new (fields: AlignmentFields) => this;
    const isAsWide = rows[0]?.residues?.length === this.columnCount;
    const lists = {
      annotations: this.annotations.slice(),
      columnAnnotations: this.columnAnnotations.slice(),
      characterSets: isAsWide ? this.characterSets.slice() : undefined,
      dataTypes: isAsWide && !alphabet ? this.dataTypes.slice() : undefined,
    };
    return new Class({ ...this, ...lists, ...changes, rows: alphabet ? rows.map(recast) : rows });
  }

  /** The rows that pass a test, or those listed by number, id or `id/start-end`, in the order listed. */
  selectRows(which: readonly (number | string)[] | ((row: AlignedSequence, number: number) => boolean)): this {
    if (typeof which === 'function') return this.with({ rows: this.rows.filter((row, index) => which(row, index + 1)) });
    const named = new Map<number | string, AlignedSequence[]>(which.map((key) => [key, []]));
    this.rows.forEach((row, index) => [index + 1, row.id, row.name].forEach((key) => named.get(key)?.push(row)));
    for (const [key, rows] of named) {
      if (rows.length > 0) continue;
      if (typeof key === 'string') throw new SeqError('not-found', `no row is called ${quote(key)}`);
      throw new SeqError('out-of-range', `row ${key} is not within 1..${this.rows.length}`);
    }
    return this.with({ rows: [...new Set([...named.values()].flat())] });
  }

  /**
   * Only these columns, each once and in the alignment's order. Ranges, column annotations and character sets follow.
   * A row that loses residues from its middle is no longer a stretch of its sequence, and is numbered from 1.
   */
  selectColumns(which: ColumnSelection): this {
    const wanted = Array.from(which, (item) => (typeof item === 'number' ? ([item, item] as const) : item));
    for (const range of wanted) checkColumnRange(range, this.columnCount);
    const runs = runsOf(wanted);
    return this.with({
      rows: this.rows.map((row) => row.with(cutRow(row, runs))),
      columnAnnotations: cutMarkup(this.columnAnnotations, runs),
      ...cutSets(this, runs),
    });
  }

  /** The character set of this name, in any letter case. Throws if there is none. */
  characterSet(name: string): CharacterSet {
    const sets = this.characterSets;
    const found = sets.find((set) => set.name === name) ?? sets.find((set) => set.name.toLowerCase() === name.toLowerCase());
    if (found) return found;
    const names = sets.slice(0, 20).map((set) => quote(set.name));
    const others = `${names.join(', ') || 'none'}${sets.length > names.length ? ' and more' : ''}`;
    throw new SeqError('not-found', `no character set is called ${quote(name)}; the alignment has ${others}`);
  }

  /** Without the columns that hold only gaps, or those where more than `maxGapPercent` of the rows have one. */
  removeGapColumns({ maxGapPercent = 100 }: { readonly maxGapPercent?: number } = {}): this {
    checkPercentage(maxGapPercent, 'a percentage of gaps');
    const kept: [number, number][] = [];
    const depth = this.rows.length;
    let number = 0;
    eachColumn(this.rows, ({ total }) => {
      number++;
      if (total === 0 || 100 * (depth - total) > maxGapPercent * depth) return;
      if (kept.at(-1)?.[1] === number - 1) kept.at(-1)![1] = number;
      else kept.push([number, number]);
    });
    return this.selectColumns(kept);
  }

  /** Each column's commonest residue in upper case, the first in the alphabet on a tie; N or X if none counts; `-` for only gaps. */
  consensus(options?: ConsensusOptions): string {
    return consensus(this, options);
  }

  /** Clustal's marks: `*` where all rows agree, and in a protein `:` and `.` for strongly and weakly similar residues. */
  conservationLine(): string {
    return conservationLine(this);
  }

  /** Of all pairs of residues that share a column, the percentage that are the same in either case. 0 if there are none. */
  percentIdentity(): number {
    return percentIdentity(this.rows);
  }

  /** For each row in turn, its percent identity to every row, over the columns where both have a residue. */
  identityMatrix(): IterableIterator<number[]> {
    return identityMatrix(this.rows);
  }

  /** The rows as plain records. */
  toRecords(options: WarningOptions & RowRecordOptions = {}): SeqRecord[] {
    const lists = [this.annotations, this.columnAnnotations, this.characterSets, this.dataTypes];
    reportLossInRecords(this.id !== '' || lists.some(({ length }) => length > 0), this.rows, options);
    return this.rows.map((row) => row.toRecord(options));
  }

  /** The jsonl form, which the constructor takes back. */
  toJSON(): AlignmentFields {
    const { id, alphabet, rows, annotations, columnAnnotations, characterSets, dataTypes, layout } = this;
    // The rows come first: they are what tells an alignment from a record at the start of a file.
    return {
      rows,
      ...(id && { id }),
      alphabet,
      ...(annotations.length > 0 && { annotations }),
      ...(columnAnnotations.length > 0 && { columnAnnotations }),
      ...(characterSets.length > 0 && { characterSets }),
      ...(dataTypes.length > 0 && { dataTypes }),
      layout,
    };
  }
}
