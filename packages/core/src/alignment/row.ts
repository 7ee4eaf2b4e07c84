import { quote, SeqError, type WarningOptions } from '../error.js';
import type { Location } from '../location/location.js';
import { checkAlphabet } from '../model/alphabet.js';
import type { Field, Layout } from '../model/annotations.js';
import { requireNucleotides, reverseComplementResidues } from '../model/complement.js';
import { SeqRecord } from '../model/record.js';
import { checkRange, Sequence } from '../model/sequence.js';
import { checkCoordinates, checkRowFields } from './check-row.js';
import { cutRow } from './cut-row.js';
import { columnOf, locationAt } from './mapping.js';
import { NO_FIELDS, reverseMarkup } from './markup.js';
import { intersect, type RangeOptions, type ResidueRange, unite } from './range.js';
import type { RowFields, RowRecordOptions } from './row-fields.js';
import { countInnerGaps, countResidues, withoutGaps } from './symbols.js';

/**
 * A row of an alignment: residues with gaps, and where they lie in their sequence. `length`, `subseq` and `truncate` count columns.
 * Besides what a `Sequence` holds, it takes digits as states, and `! / \` as frameshift marks.
 */
export class AlignedSequence extends Sequence implements RowFields, ResidueRange {
  declare readonly start: number;
  declare readonly end: number;
  declare readonly strand: 1 | -1;
  declare readonly positionsPerResidue?: 3;
  declare readonly sourceLength?: number;
  declare readonly annotations: readonly Field[];
  declare readonly columnAnnotations: readonly Field[];
  declare readonly layout?: Layout;

  /** `validate` may say where to report a range that disagrees with the residues. A parser that has checked its fields passes false. */
  constructor(fields: RowFields, validate: boolean | WarningOptions = true) {
    if (validate) checkRowFields(fields);
    const { id, description, accession, primaryId, residues, start, end } = fields;
    const alphabet = validate ? fields.alphabet && checkAlphabet(fields.alphabet) : fields.alphabet;
    super(validate ? { id, description, accession, primaryId, alphabet, residues } : fields, false);
    const span = start === undefined || end === undefined ? countResidues(residues) * (fields.positionsPerResidue ?? 1) : 0;
    this.start = start ?? (end === undefined ? 1 : end - span + 1);
    this.end = end ?? this.start + span - 1;
    this.strand = fields.strand ?? 1;
    this.annotations = fields.annotations ?? NO_FIELDS;
    this.columnAnnotations = fields.columnAnnotations ?? NO_FIELDS;
    if (fields.sourceLength !== undefined) this.sourceLength = fields.sourceLength;
    if (fields.positionsPerResidue === 3) this.positionsPerResidue = 3;
    if (fields.layout) this.layout = fields.layout;
    if (validate) checkCoordinates(this, validate === true ? {} : validate);
  }

  /** `id/start-end`, counting down on the minus strand. */
  get name(): string {
    const { id, start, end } = this;
    return this.strand === 1 || end < start ? `${id}/${start}-${end}` : `${id}/${end}-${start}`;
  }

  /** `name` if the file called the row that or its range says something, and otherwise the id. */
  get displayName(): string {
    return this.layout?.showsRange || this.start !== 1 || this.strand !== 1 || this.positionsPerResidue ? this.name : this.id;
  }

  /** How many characters are neither gaps nor frameshift marks. */
  get residueCount(): number {
    return countResidues(this.residues);
  }

  /** How many runs of gaps lie between the first and last residue. `only` narrows the gap characters from `- . ~ =`. */
  countGapRuns(only?: string): number {
    return countInnerGaps(this.residues, only).runs;
  }

  /** How many gap characters lie between the first and last residue. `only` narrows them from `- . ~ =`. */
  countGapCharacters(only?: string): number {
    return countInnerGaps(this.residues, only).characters;
  }

  /** The column that holds this position of the whole sequence. Throws if the row does not cover it. */
  columnOf(position: number): number {
    return columnOf(this, position);
  }

  /** What a column holds: a residue's position, the site between two for a gap, or nothing before the first residue. */
  locationAt(column: number): Location | undefined {
    return locationAt(this, column);
  }

  /** A copy with some fields changed. One end of the range follows a change to the other, or to the number of residues. */
  override with(changes: Partial<RowFields>): this {
    const isResized =
      'positionsPerResidue' in changes ||
      (typeof changes.residues === 'string' && countResidues(changes.residues) !== this.residueCount);
    const derived = 'end' in changes ? { start: undefined } : 'start' in changes || isResized ? { end: undefined } : {};
    const lists = { annotations: this.annotations.slice(), columnAnnotations: this.columnAnnotations.slice() };
    return super.with({ ...lists, ...derived, ...changes });
  }

  /** The columns from `start` to `end`, with the range and the column annotations to match. */
  override truncate(start: number, end: number): this {
    checkRange(this, start, end);
    return this.with(cutRow(this, [[start, end]]));
  }

  /** The same range on the other strand. Throws for a protein. */
  override reverseComplement(): this {
    requireNucleotides(this, 'reverse-complement');
    return this.with({
      residues: reverseComplementResidues(this.residues, this.alphabet),
      strand: this.strand === 1 ? -1 : 1,
      columnAnnotations: reverseMarkup(this.columnAnnotations),
    });
  }

  /** Whether the two ranges share a position. */
  overlaps(other: ResidueRange, options?: RangeOptions): boolean {
    return intersect(this, other, options) !== undefined;
  }

  /** Whether the row covers a position, or all of a range. */
  contains(other: ResidueRange | number, options?: RangeOptions): boolean {
    const range = typeof other === 'number' ? { start: other, end: other } : other;
    const shared = intersect(this, range, options);
    return shared?.start === range.start && shared.end === range.end;
  }

  /** The positions that both ranges cover, if any. It has a strand if both have the same. */
  intersection(other: ResidueRange, options?: RangeOptions): ResidueRange | undefined {
    return intersect(this, other, options);
  }

  /** The shortest range that covers both. It has a strand if both have the same. */
  union(other: ResidueRange): ResidueRange {
    return unite(this, other);
  }

  /** A plain record under the row's `displayName`. */
  toRecord({ ungap = false, verbatim = false }: RowRecordOptions = {}): SeqRecord {
    const { displayName: id, description, accession, primaryId, alphabet } = this;
    const residues = ungap ? withoutGaps(this.residues) : this.residues;
    const odd = verbatim ? null : /[\d!/\\]/.exec(residues);
    if (odd) {
      const reason = `a sequence cannot hold ${quote(odd[0])}; write such rows as FASTA or in an alignment format`;
      throw new SeqError('invalid-residue', reason, { record: id });
    }
    return new SeqRecord({ id, description, accession, primaryId, alphabet, residues }, !verbatim);
  }

  /** The jsonl form, which the constructor takes back. */
  toJSON(): RowFields {
    const { id, description, accession, primaryId, alphabet, start, end, strand, residues } = this;
    const { positionsPerResidue, sourceLength, annotations, columnAnnotations, layout } = this;
    return {
      id,
      ...(description && { description }),
      ...(accession !== 'unknown' && { accession }),
      ...{ primaryId, alphabet, start, end, strand, positionsPerResidue, sourceLength, residues },
      ...(annotations.length > 0 && { annotations }),
      ...(columnAnnotations.length > 0 && { columnAnnotations }),
      layout,
    };
  }
}
