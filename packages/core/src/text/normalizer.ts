import { encodeText, findByte } from './bytes.js';

const LF = 10;
const CR = 13;

/** How many of a file's first bytes the normalizer must see at once to know the encoding. */
export const ENCODING_MARK_SIZE = 4;

function utf16Order([a, b, c, d]: Uint8Array): string | undefined {
  // Without a byte-order mark, ASCII in UTF-16 still shows as every second byte being zero.
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

/** Turns text as people save it into what parsers get: no byte-order mark, no UTF-16, `\n` after every line. */
export class TextNormalizer {
  #started: boolean = false;
  #utf16?: TextDecoder;
  /** Carriage returns whose meaning depends on the next byte. */
  #returns: number = 0;
  #returnEndsLine?: boolean;
  #last: number = LF;

  constructor(keepStrayReturns: boolean = false) {
    if (!keepStrayReturns) this.#returnEndsLine = true;
  }

  /** The next chunk, normalized. A clean chunk is passed on without copying. */
  push(bytes: Uint8Array): Uint8Array {
    if (!this.#started) {
      this.#started = true;
      const order = utf16Order(bytes);
      if (order) this.#utf16 = new TextDecoder(order);
      else if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) bytes = bytes.subarray(3);
    }
    if (this.#utf16) bytes = encodeText(this.#utf16.decode(bytes, { stream: true }));
    if (this.#returns > 0 || findByte(bytes, CR) >= 0) bytes = this.#convertReturns(bytes);
    else if (this.#returnEndsLine === undefined && findByte(bytes, LF) >= 0) this.#returnEndsLine = false;
    this.#last = bytes[bytes.length - 1] ?? this.#last;
    return bytes;
  }

  /** What is still owed at the end of the file. */
  end(): Uint8Array {
    const rest = this.#utf16?.decode() ?? '';
    return encodeText(rest || this.#returns > 0 || this.#last !== LF ? `${rest}\n` : '');
  }

  #convertReturns(bytes: Uint8Array): Uint8Array {
    const out = new Uint8Array(bytes.length + this.#returns);
    let length = 0;
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index]!;
      if (byte === CR) {
        this.#returns++;
        continue;
      }
      if (byte === LF) this.#returnEndsLine ??= false;
      else if (this.#returns > 0) {
        this.#returnEndsLine ??= true;
        out.fill(this.#returnEndsLine ? LF : CR, length, (length += this.#returns));
      }
      this.#returns = 0;
      out[length++] = byte;
    }
    return out.subarray(0, length);
  }
}
