import type { Field } from './annotations.js';

/** One value for each base. */
export interface PerBase<T> {
  readonly A: T;
  readonly C: T;
  readonly G: T;
  readonly T: T;
}

/** A stretch of calls, counted from 1 with both ends included. An `end` just before `start` means none. */
export interface CallRange {
  readonly start: number;
  readonly end: number;
}

/** The format that a trace was read from, and the fields of that file's header. */
export interface TraceHeader {
  readonly format: string;
  readonly [field: string]: string | number;
}

/** An entry in the directory of an ABI file. `abiTag` in `@seq/seqio-abi` decodes one. */
export interface TraceTag<Bytes = Uint8Array> {
  /** Four characters, such as `PBAS`. */
  readonly name: string;
  readonly number: number;
  /** ABIF's code for the type of the elements. */
  readonly type: number;
  readonly elementSize: number;
  readonly count: number;
  readonly data: Bytes;
}

/** A chunk of a ZTR file that has no other place in the model, decompressed. */
export interface TraceChunk<Bytes = Uint8Array> {
  /** Four characters, such as `REGN`. */
  readonly type: string;
  readonly metadata: Bytes;
  readonly data: Bytes;
}

/** What a `Trace` is made from. Bytes may be given as Base64 text, which is how JSON holds them. */
export interface TraceFields extends PerBase<ArrayLike<number>> {
  readonly peaks?: ArrayLike<number>;
  /** Needed only where there is not one peak for each call. */
  readonly callCount?: number;
  readonly accuracies?: PerBase<ArrayLike<number>>;
  readonly clip?: CallRange;
  readonly header?: TraceHeader;
  readonly comments?: readonly Field[];
  readonly privateData?: Uint8Array | string;
  readonly tags?: readonly TraceTag<Uint8Array | string>[];
  readonly chunks?: readonly TraceChunk<Uint8Array | string>[];
}

/** The bases, in the order in which trace files store their channels. */
export const BASES: readonly ['A', 'C', 'G', 'T'] = ['A', 'C', 'G', 'T'];

/** A value for each base, made in the order A, C, G, T. */
export function perBase<T>(make: (base: keyof PerBase<T>, index: number) => T): PerBase<T> {
  return { A: make('A', 0), C: make('C', 1), G: make('G', 2), T: make('T', 3) };
}
