/** What went wrong. A code keeps its meaning between releases, while messages may be reworded. */
export type ErrorCode =
  | 'aborted'
  | 'ambiguous-format'
  | 'checksum-mismatch'
  | 'corrupt'
  | 'data-loss'
  | 'invalid-argument'
  | 'invalid-cds'
  | 'invalid-location'
  | 'invalid-quality'
  | 'invalid-residue'
  | 'io'
  | 'length-mismatch'
  | 'limit-exceeded'
  | 'missing-data'
  | 'network'
  | 'no-residues'
  | 'not-found'
  | 'out-of-range'
  | 'plugin'
  | 'remote-location'
  | 'repaired'
  | 'suspicious'
  | 'syntax'
  | 'too-many-records'
  | 'truncated'
  | 'unknown-format'
  | 'unsupported'
  | 'unsupported-compression'
  | 'wrong-alphabet'
  // A plugin may bring codes of its own.
  | (string & {});

/** Where a problem was found, as far as that is known. */
export interface Place {
  /** The file's path, or another name for the input. */
  readonly source?: string;
  /** The name of the format being read or written. */
  readonly format?: string;
  /** The line, counted from 1, in a text format. */
  readonly line?: number;
  /** The byte offset, counted from 0, in a binary format. */
  readonly offset?: number;
  /** The id of the record, or of the alignment's row. */
  readonly record?: string;
}

type Details = Place & { readonly cause?: unknown };

const BRAND = /* @__PURE__ */ Symbol.for('@seq/core.SeqError');

function describePlace({ source, line, offset, record }: Place): string {
  const fields = [
    source,
    line !== undefined && `line ${line}`,
    offset !== undefined && `byte ${offset}`,
    record && `record ${quote(record)}`,
  ];
  const text = fields.filter(Boolean).join(', ');
  return text && `${text}: `;
}

/** Every error that the packages throw, and every warning that they report. */
export class SeqError extends Error implements Place {
  /** What kind of problem this is. */
  declare readonly code: ErrorCode;
  /** The message without its place. */
  declare readonly reason: string;
  declare readonly source?: string;
  declare readonly format?: string;
  declare readonly line?: number;
  declare readonly offset?: number;
  declare readonly record?: string;

  constructor(code: ErrorCode, reason: string, { cause, ...place }: Details = {}) {
    super(describePlace(place) + reason, cause === undefined ? undefined : { cause });
    const known = Object.entries(place).filter(([, value]) => value !== undefined);
    Object.assign(this, Object.fromEntries(known), { name: 'SeqError', code, reason });
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** `instanceof` also holds for an error made by another copy of this package, such as a plugin's. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === SeqError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}

/** The same error, with the gaps in its place filled from `place`, and optionally another reason. */
export function locate(error: SeqError, place: Place, reason: string = error.reason): SeqError {
  // An error has only those fields of its place that are known.
  const located = new SeqError(error.code, reason, { ...place, ...error, cause: error.cause });
  // A plugin's subclass stays one, though its constructor cannot be called from here.
  located.name = error.name;
  return Object.setPrototypeOf(located, Object.getPrototypeOf(error) as object) as SeqError;
}

const shortened = (text: string): string => (text.length > 60 ? `${text.slice(0, 60)}…` : text);

/** Text from a file, made fit for a message: quoted, shortened, and with control characters escaped. */
export function quote(text: string): string {
  return JSON.stringify(shortened(text));
}

/** A caller's value, made fit for a message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object') return String(value as number);
  try {
    return shortened(JSON.stringify(value));
  } catch {
    return 'an object';
  }
}

/** The error for an argument of the wrong shape. `expected` shows the right one. */
export function wrongShape(expected: string, found: unknown, place?: Place): SeqError {
  return new SeqError('invalid-argument', `expected ${expected}, found ${describeValue(found)}`, place);
}

/** A byte from a file, made fit for a message. */
export function describeByte(byte: number): string {
  return byte >= 32 && byte < 127 ? quote(String.fromCharCode(byte)) : `the byte 0x${byte.toString(16).padStart(2, '0')}`;
}

/** How an operation reports what it could work around. */
export interface WarningOptions {
  /** Receives each warning. Without it, warnings are dropped: the packages never print. */
  readonly onWarning?: (warning: SeqError) => void;
  /** Throw each warning instead. */
  readonly strict?: boolean;
}

/** A parser's or writer's context, as far as warnings go. */
export interface WarningContext {
  warn(code: ErrorCode, reason: string, place?: Place): void;
}

/** Passes a warning to `onWarning`, or throws it under `strict`. */
export function report(warning: SeqError, { onWarning, strict }: WarningOptions): void {
  if (strict) throw warning;
  onWarning?.(warning);
}

/** Throws the coded form of a cancellation, if there was one. */
export function checkSignal(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new SeqError('aborted', 'cancelled', { cause: signal.reason });
}

/** A failure of the file system or of a stream, as a coded error. */
export function ioError(cause: unknown, action: string, source?: string): SeqError {
  if (cause instanceof SeqError) return locate(cause, { source });
  const message = cause instanceof Error ? cause.message : String(cause);
  // Node words these as "ENOENT: no such file or directory, open 'path'".
  return new SeqError('io', `cannot ${action}: ${/^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message}`, { source, cause });
}

/** The refusal for passing a limit that the caller can raise. */
export function beyondLimit(name: string, limit: number, what: string, place?: Place): SeqError {
  return new SeqError('limit-exceeded', `${what} exceeds ${limit}; if the input is sound, raise the limit ${name}`, place);
}
