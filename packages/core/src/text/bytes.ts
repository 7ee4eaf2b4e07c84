import type { Place, WarningContext } from '../error.js';

/** The most characters that V8 allows in a string. */
export const MAX_STRING_LENGTH: number = 536_870_888;

interface NativeBytes {
  latin1Slice(this: Uint8Array, start: number, end: number): string;
  indexOf(this: Uint8Array, byte: number, from: number): number;
}

// Where the runtime has Node's Buffer, its search and decoding are several times faster than the standard ones.
const native: NativeBytes | undefined = /* @__PURE__ */ (() => {
  const prototype = (globalThis as { Buffer?: { prototype: Partial<NativeBytes> } }).Buffer?.prototype;
  return prototype?.latin1Slice ? (prototype as NativeBytes) : undefined;
})();

const utf8 = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
export const encoder: TextEncoder = /* @__PURE__ */ new TextEncoder();
const singleByte = /* @__PURE__ */ new TextDecoder('latin1');

/** The index of the next `byte`, or -1. */
export function findByte(bytes: Uint8Array, byte: number, from: number = 0): number {
  return native ? native.indexOf.call(bytes, byte, from) : bytes.indexOf(byte, from);
}

/** One character for each byte. Meant for ASCII: what other bytes become depends on the runtime. */
export function decodeAscii(bytes: Uint8Array, start: number = 0, end: number = bytes.length): string {
  return native ? native.latin1Slice.call(bytes, start, end) : singleByte.decode(bytes.subarray(start, end));
}

/** The text, if the bytes are valid UTF-8. */
export function tryUtf8(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Decodes whole lines as UTF-8. A line that is not valid UTF-8 is read as Windows-1252, which includes Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  const whole = tryUtf8(bytes);
  if (whole !== undefined) return whole;
  let text = '';
  for (let start = 0, end; start < bytes.length; start = end) {
    end = findByte(bytes, 10, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    // Unless it is streaming, Node 20 leaves the bytes 0x80 to 0x9f as control codes.
    text += tryUtf8(line) ?? singleByte.decode(line, { stream: true });
  }
  return text;
}

/** Warns of a line that is not UTF-8 and makes no sense as Windows-1252 either, where accented letters do not come in runs. */
export function warnOfEncoding(line: Uint8Array, context: WarningContext, place: Place): void {
  if (tryUtf8(line) === undefined && /[^\0-~]{3}|[\xc2-\xf4][\x80-\xbf]/.test(decodeAscii(line))) {
    context.warn('suspicious', 'this line is not UTF-8, and may be garbled; save the file as UTF-8', place);
  }
}

/** Text as UTF-8. */
export function encodeText(text: string): Uint8Array {
  return encoder.encode(text);
}
