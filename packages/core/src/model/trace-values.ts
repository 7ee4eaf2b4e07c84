import { SeqError } from '../error.js';

const WINDOW_SIZE = 8192;

/** Numbers as a typed array. One that the array would silently change is refused. */
export function toTyped<T extends Int32Array | Uint8Array>(
  Type: new (length: number) => T,
  values: ArrayLike<number>,
  what: string,
): T {
  if (values instanceof Type) return values;
  const typed = new Type(values.length);
  for (let at = 0; at < typed.length; at++) {
    typed[at] = values[at]!;
    if (typed[at] === values[at]) continue;
    const expected = typed instanceof Uint8Array ? 'from 0 to 255' : 'of 32 bits';
    throw new SeqError('invalid-argument', `expected whole numbers ${expected} in the trace's ${what}, found ${values[at]}`);
  }
  return typed;
}

/** Bytes as they are, or from Base64. */
export function toBytes(data: Uint8Array | string, what: string): Uint8Array {
  if (typeof data !== 'string') return data;
  let text: string;
  try {
    text = atob(data);
  } catch (cause) {
    throw new SeqError('syntax', `expected Base64 in the trace's ${what}`, { cause });
  }
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += WINDOW_SIZE)
    text += String.fromCharCode.apply(null, bytes.subarray(at, at + WINDOW_SIZE) as unknown as number[]);
  return btoa(text);
}

/** The first `length` values, with zeros after them if there are fewer. */
export function resized<T extends Int32Array | Uint8Array>(values: T, length: number): T {
  if (values.length === length) return values;
  const copy = new (values.constructor as new (length: number) => T)(length);
  copy.set(values.subarray(0, length));
  return copy;
}

/** The lowest and highest of some numbers; `Infinity` and `-Infinity` if there are none. */
export function extremes(...lists: readonly ArrayLike<number>[]): [lowest: number, highest: number] {
  let [lowest, highest] = [Infinity, -Infinity];
  for (const values of lists) {
    for (let at = 0; at < values.length; at++) {
      if (values[at]! < lowest) lowest = values[at]!;
      if (values[at]! > highest) highest = values[at]!;
    }
  }
  return [lowest, highest];
}
