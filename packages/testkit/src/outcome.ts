import { type Format, parse, read, SeqError } from '@seq/core';

/** All that a reading shows its caller, in a form that can be compared. */
export interface Outcome {
  readonly items: unknown[];
  readonly warnings: SeqError[];
  readonly error?: SeqError;
}

/** Reads chunks through one buffer that is spoiled after each, so a parser that keeps a view of its input is found out. */
export async function readChunks<T>(format: Format<T>, chunks: readonly Uint8Array[]): Promise<Outcome> {
  function* reused(): Generator<Uint8Array> {
    for (const chunk of chunks) {
      const copy = Uint8Array.from(chunk);
      yield copy;
      copy.fill(33);
    }
  }
  const items: unknown[] = [];
  const warnings: SeqError[] = [];
  try {
    for await (const item of read(reused(), { format, onWarning: (warning) => warnings.push(warning) })) items.push(item);
    return { items, warnings };
  } catch (error) {
    if (error instanceof SeqError) return { items, warnings, error };
    throw error;
  }
}

/** Reads damaged bytes, and throws unless the result is items or a coded error, with a place on every complaint. */
export function expectCoded<T>(format: Format<T>, bytes: Uint8Array, damage: string): void {
  const complaints: SeqError[] = [];
  // Skipping takes a parser down the paths on which it recovers.
  for (const onInvalid of [undefined, (error: SeqError) => complaints.push(error)]) {
    try {
      parse(bytes, { format, onInvalid });
    } catch (cause) {
      if (!(cause instanceof SeqError)) throw new Error(`${damage}: expected a SeqError, but got ${String(cause)}`, { cause });
      complaints.push(cause);
    }
  }
  const vague = complaints.find(
    ({ line, offset, code }) => line === undefined && offset === undefined && code !== 'unsupported-compression',
  );
  if (vague) throw new Error(`${damage}: the error "${vague.message}" gives no line or byte offset`);
}

function spell(value: unknown, ignored: readonly string[]): string {
  return JSON.stringify(value, (key, part: unknown) => {
    if (ignored.includes(key)) return undefined;
    if (part instanceof SeqError) return [part.code, part.line, part.offset];
    const isObject = typeof part === 'object' && part !== null && !Array.isArray(part);
    return isObject ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part;
  });
}

/** Throws, showing the first difference, unless the two values are alike apart from the keys `ignored`. */
export function expectSame(expected: unknown, actual: unknown, what: string, ignored: readonly string[] = []): void {
  const [a, b] = [spell(expected, ignored), spell(actual, ignored)];
  if (a === b) return;
  let at = 0;
  while (a[at] === b[at]) at++;
  const around = (text: string): string => text.slice(Math.max(0, at - 60), at + 60);
  throw new Error(`${what}:\n  expected …${around(a)}…\n  but got  …${around(b)}…`);
}
