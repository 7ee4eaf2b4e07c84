import { quote, SeqError, wrongShape } from '../error.js';
import { type TranslateOptions, translateResidues } from '../translation/translate.js';
import { type Alphabet, checkAlphabet, findInvalidResidue, guessAlphabet } from './alphabet.js';
import { requireNucleotides, reverseComplementResidues } from './complement.js';
import { instanceId, isInstance } from './identity.js';

/** What operations need of a sequence, and what a `Sequence` is made from. Any object or class of this shape will do. */
export interface SequenceLike {
  /** Letters in either case, and the marks `* - . ? ~ =`. */
  readonly residues: string;
  /** The name that people know it by: a FASTA title's first word, or a LOCUS name. */
  readonly id?: string;
  readonly description?: string;
  /** The database's accession, without its version. */
  readonly accession?: string;
  /** A key in the caller's own system, or NCBI's GI number. */
  readonly primaryId?: string;
  /** Guessed from the residues when absent. */
  readonly alphabet?: Alphabet;
  readonly circular?: boolean;
  /** Needed only for a record that declares a length but holds no residues. */
  readonly length?: number;
}

/** A number, such as a database's key, serves as a name. */
function textOf(name: unknown): string {
  if (typeof name === 'string') return name;
  if (typeof name === 'number' || name === undefined || name === null) return `${name ?? ''}`;
  throw wrongShape('text for the id, description and accession', name);
}

function checkSequence(fields: SequenceLike): void {
  if (typeof fields?.residues !== 'string') throw wrongShape("residues as a string, as in { id: 'a', residues: 'ACGT' }", fields);
  const { id, residues, length, circular } = fields;
  const place = { record: textOf(id) || undefined };
  if (typeof circular === 'string') throw wrongShape('circular: true or false', circular, place);
  const at = findInvalidResidue(residues);
  if (at >= 0)
    throw new SeqError('invalid-residue', `expected a residue at position ${at + 1}, found ${quote(residues[at]!)}`, place);
  if (length !== undefined && (residues ? length !== residues.length : !Number.isSafeInteger(length) || length < 0)) {
    throw new SeqError('length-mismatch', `the length is given as ${length}, but there are ${residues.length} residues`, place);
  }
}

/** Throws for a record that declares a length but only points to other records for its residues. */
export function requireResidues({ id, residues, length }: SequenceLike): void {
  if (residues === '' && length) {
    throw new SeqError('no-residues', `the record declares a length of ${length} but holds no residues`, { record: id });
  }
}

/** Throws unless `start` to `end` lies within the sequence. Only on a circular one may `start` come after `end`. */
export function checkRange(sequence: SequenceLike, start: number, end: number): void {
  const length = sequence.length ?? sequence.residues.length;
  const place = { record: sequence.id };
  if (![start, end].every((position) => Number.isInteger(position) && position >= 1 && position <= length)) {
    throw new SeqError('out-of-range', `${start}..${end} is not within 1..${length}`, place);
  }
  if (start > end && !sequence.circular) {
    throw new SeqError('out-of-range', `the start ${start} is after the end ${end}, and the sequence is not circular`, place);
  }
}

/** An immutable, named sequence. Positions count from 1 and include both ends. */
export class Sequence implements SequenceLike {
  declare readonly id: string;
  declare readonly description: string;
  /** The database's accession, or `"unknown"`. */
  declare readonly accession: string;
  declare readonly primaryId?: string;
  declare readonly alphabet: Alphabet;
  declare readonly circular: boolean;
  /** The number of residues, or the declared length of a record that holds none. */
  declare readonly length: number;
  declare readonly residues: string;

  /** @internal */
  static readonly seqBrand: string = 'Sequence';

  /** A parser that has already checked its fields passes `validate = false`. */
  constructor(fields: SequenceLike, validate: boolean = true) {
    if (validate) checkSequence(fields);
    this.id = textOf(fields.id);
    this.description = textOf(fields.description);
    this.accession = textOf(fields.accession) || 'unknown';
    this.alphabet = fields.alphabet ? checkAlphabet(fields.alphabet) : guessAlphabet(fields.residues);
    this.circular = fields.circular ?? false;
    this.length = fields.residues.length || (fields.length ?? 0);
    this.residues = fields.residues;
    if (fields.primaryId !== undefined) this.primaryId = fields.primaryId;
  }

  /** `instanceof` also holds for a value made by another copy of this package, such as its CommonJS build. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this);
  }

  /** The primary id if there is one, or else a key that no other object in this process has. */
  get uniqueId(): string {
    return this.primaryId ?? instanceId(this);
  }

  /** A copy, of the same class, with some fields changed. */
  with(changes: Partial<SequenceLike>): this {
    const Class = this.constructor as new (fields: SequenceLike) => this;
    return new Class({ ...this, ...(changes.residues !== undefined && { length: undefined }), ...changes });
  }

  /** The residues from `start` to `end`. On a circular sequence, a start after the end reads across the origin. */
  subseq(start: number, end: number): string {
    requireResidues(this);
    checkRange(this, start, end);
    return start <= end ? this.residues.slice(start - 1, end) : this.residues.slice(start - 1) + this.residues.slice(0, end);
  }

  /** The part from `start` to `end`, under the same names. A part of a circle is linear. */
  truncate(start: number, end: number): this {
    const residues = this.subseq(start, end);
    return this.with({ residues, circular: this.circular && residues.length === this.length });
  }

  /** The other strand, under the same names, with case and IUPAC codes kept. Throws for a protein. */
  reverseComplement(): this {
    requireNucleotides(this, 'reverse-complement');
    requireResidues(this);
    return this.with({ residues: reverseComplementResidues(this.residues, this.alphabet) });
  }

  /** The protein that the bases spell, under the same names. One or two bases left over are dropped. Throws for a protein. */
  translate(options: TranslateOptions = {}): Sequence {
    requireNucleotides(this, 'translate');
    requireResidues(this);
    const { id, description, accession } = this;
    const residues = translateResidues(this.residues, options, id);
    return new Sequence({ id, description, accession, alphabet: 'protein', residues }, false);
  }
}
