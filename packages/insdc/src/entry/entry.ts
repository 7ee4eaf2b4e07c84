import { type OptionSpec, type ParseContext, SeqError } from '@seq/core';

/** Whole lines of an entry, and the number of the first. */
export interface Passage {
  readonly text: string;
  readonly line: number;
}

/** A passage that is not decoded yet. Its bytes are good only while the record is being built. */
export interface RawPassage {
  readonly bytes: Uint8Array;
  readonly line: number;
}

/** One record's text, sorted into its parts. */
export interface Entry {
  readonly header: readonly Passage[];
  /** Empty when features are not wanted. */
  readonly table: readonly RawPassage[];
  /** The residues, good only while the record is being built. */
  readonly letters: Uint8Array;
  /** The same as text. Empty where they are passed on as bytes. */
  readonly residues: string;
  /** The first and last line. */
  readonly line: number;
  readonly lastLine: number;
  /** Whether it ended with `//`. */
  readonly isClosed: boolean;
}

/** What an entry's header says of its residues. */
export interface Declared {
  readonly id: string;
  readonly length: number | undefined;
  /** Whether it says why there are none, as a CONTIG line does. */
  readonly isPointer?: boolean;
  /** Whether its last line shows that the entry is whole even without `//`. */
  readonly seemsWhole?: boolean;
}

/** The reading option that the formats share. */
export const ALLOW_TRUNCATED: OptionSpec<boolean> = {
  description: 'read a record that is cut short as far as it goes, with a warning',
  default: false,
};

/** The record's length. Throws if the entry was cut short, and warns if its residues disagree with its header. */
export function checkLength(entry: Entry, declared: Declared, context: Pick<ParseContext, 'options' | 'warn'>): number {
  const { id: record, length } = declared;
  const count = entry.letters.length;
  if (!entry.isClosed) {
    const place = { line: entry.lastLine, record };
    const isWhole = count > 0 && count === length;
    if (!isWhole && !declared.seemsWhole && !context.options.allowTruncated) {
      const reason = 'the record is cut short: expected the rest of it, and "//"; the option allowTruncated reads what is there';
      throw new SeqError('truncated', reason, place);
    }
    context.warn(isWhole ? 'repaired' : 'truncated', 'the record does not end with "//"', place);
  }
  if (length !== undefined && length !== count && (count > 0 || !declared.isPointer)) {
    const reason = `the length is given as ${length}, but there are ${count || 'no'} residues`;
    context.warn(count ? 'length-mismatch' : 'missing-data', reason, { line: entry.line, record });
  }
  return count || (length ?? 0);
}
