import { type AlignedSequence, type Alignment, type Field, SeqError, type WriteContext } from '@seq/core';
import { type NameRules, rowNames } from './names.js';

/** All fields of a kind, or those whose names pass a test. */
type Kept = true | ((field: Field) => boolean);

/** What a format can hold besides names and residues, and how it spells those. */
export interface Abilities extends NameRules {
  readonly format: string;
  readonly id?: true;
  readonly descriptions?: true;
  readonly accessions?: true;
  readonly sourceLengths?: true;
  /** Whether it keeps character sets and data types. */
  readonly characterSets?: true;
  readonly annotations?: Kept;
  readonly columnAnnotations?: Kept;
  readonly rowAnnotations?: Kept;
  readonly rowColumnAnnotations?: Kept;
  /** Its only gap character. Without one, each gap is written as it is. */
  readonly gap?: '-' | '.';
}

/** A row, ready to write. */
export interface Line {
  readonly row: AlignedSequence;
  readonly name: string;
  readonly text: string;
}

export const named =
  (...names: string[]) =>
  ([name]: Field): boolean =>
    names.includes(name);

function lossesOf({ id, annotations, columnAnnotations, characterSets, dataTypes, rows }: Alignment, can: Abilities): string[] {
  const loses = (fields: readonly Field[], kept?: Kept): boolean => kept !== true && fields.some((field) => !kept?.(field));
  const losses = {
    "the alignment's id": !can.id && id !== '',
    "the alignment's annotations": loses(annotations, can.annotations),
    'column annotations':
      loses(columnAnnotations, can.columnAnnotations) ||
      rows.some((row) => loses(row.columnAnnotations, can.rowColumnAnnotations)),
    'character sets': !can.characterSets && characterSets.length > 0,
    'data types': !can.characterSets && dataTypes.length > 0,
    'row annotations': rows.some((row) => loses(row.annotations, can.rowAnnotations)),
    descriptions: !can.descriptions && rows.some((row) => row.description),
    accessions: !can.accessions && rows.some((row) => row.accession !== 'unknown'),
    'primary ids': rows.some((row) => row.primaryId !== undefined),
    'source lengths': !can.sourceLengths && rows.some((row) => row.sourceLength !== undefined),
  };
  return Object.entries(losses).flatMap(([what, isLost]) => (isLost ? [what] : []));
}

function respell(rows: readonly AlignedSequence[], gap: string | undefined, context: WriteContext): string[] {
  const used = gap ? [...'-.~='].filter((char) => rows.some(({ residues }) => residues.includes(char))) : [];
  if (used.length > 1) context.warn('data-loss', `gaps of every kind are written as "${gap}"`);
  const isSame = used.every((char) => char === gap);
  return rows.map(({ residues }) => (isSame ? residues : residues.replace(/[-.~=]/g, gap!)));
}

/** Warns of what the format cannot hold, and spells each row's name and residues as it must. */
export function prepare(alignment: Alignment, context: WriteContext, can: Abilities): Line[] {
  const { rows, columnCount } = alignment;
  if (!Array.isArray(rows))
    throw new SeqError('invalid-argument', `${can.format} holds alignments; make one of records with Alignment.fromRecords`);
  if (rows.length === 0 || columnCount === 0)
    throw new SeqError('no-residues', `${can.format} cannot hold an alignment with no ${rows.length ? 'columns' : 'rows'}`);
  const losses = lossesOf(alignment, can);
  if (losses.length > 0) context.warn('data-loss', `left out, as ${can.format} has no place for them: ${losses.join(', ')}`);
  const names = rowNames(rows, can.ranges ? 'flat' : String(context.options.names), can, context);
  const texts = respell(rows, can.gap, context);
  return rows.map((row, index) => ({ row, name: names[index]!, text: texts[index]! }));
}
