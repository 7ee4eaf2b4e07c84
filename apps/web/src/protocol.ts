// What the page and its workers say to each other.
import type { Format } from '@seq/core';

export type AnyFormat = Format<unknown>;

/** A format without its code. */
export interface FormatEntry extends Pick<AnyFormat, 'name' | 'title' | 'kind' | 'suffixes' | 'options'> {
  readonly canRead: boolean;
  readonly canWrite: boolean;
}

/** A file and how to read it. Every request carries this, so a new worker can take over from a cancelled one. */
export interface Source {
  readonly file: File;
  /** A format's name, in place of detection. */
  readonly from?: string;
  readonly skipInvalid?: boolean;
  /** The sequences for a file that has only features, as with `--fasta`. */
  readonly fasta?: File;
}

/** One record or alignment of a file. */
export interface Subject {
  readonly source: Source;
  /** Its place in the file, from 0. */
  readonly index: number;
  /** Whether a read is shown as its reverse complement. */
  readonly flipped?: boolean;
}

/** Residues from 1, with both ends included. Across the origin of a circle, the start is after the end. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly strand: 1 | -1;
}

/** Whose cuts to show: every enzyme that cuts once, or the enzymes with these names. */
export type Enzymes = 'unique' | readonly string[];

/** An error or warning. */
export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly reason: string;
  readonly line?: number;
  readonly offset?: number;
  readonly record?: string;
  /** The start of that line of the file. */
  readonly excerpt?: string;
  readonly isSkipped?: boolean;
}

/** The first warnings of a job, and how many there were in all. */
export interface Warnings {
  readonly first: readonly Problem[];
  readonly count: number;
}

export type Fact = readonly [label: string, value: string];

/** Which part of a list is wanted. */
export interface PageRequest {
  readonly offset: number;
  readonly size: number;
  /** Words that each entry must contain, in any letter case. */
  readonly query?: string;
}

export interface Page<Row> {
  readonly rows: readonly Row[];
  readonly total: number;
}

export interface Look {
  readonly width?: number;
  readonly theme?: 'light' | 'dark';
}

export interface Progress {
  readonly label: string;
  /** From 0 to 1, where it is known. */
  readonly fraction?: number;
}

export interface Request {
  readonly id: number;
  readonly method: string;
  readonly args: readonly unknown[];
}

export type Reply =
  | { readonly progress: Progress }
  | { readonly id: number; readonly result: unknown }
  | { readonly id: number; readonly problem: Problem };
