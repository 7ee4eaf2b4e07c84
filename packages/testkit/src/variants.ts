import { encodeText } from '@seq/core/toolkit';

function utf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at), littleEndian);
  return new Uint8Array(view.buffer);
}

/** The same text, as other systems and editors save it. */
export function savedVariants(text: string): Record<string, Uint8Array> {
  return {
    'CRLF line ends': encodeText(text.replaceAll('\n', '\r\n')),
    'CR line ends': encodeText(text.replaceAll('\n', '\r')),
    'no final line end': encodeText(text.replace(/(?<!\n)\n$/, '')),
    'a byte-order mark': encodeText(`\ufeff${text}`),
    'UTF-16LE': utf16(`\ufeff${text}`, true),
    'UTF-16BE': utf16(`\ufeff${text}`, false),
  };
}

/** Every offset within a small sample, and evenly spread ones within a large one. */
export function cutPoints(length: number): number[] {
  const step = Math.ceil(length / 1500);
  return Array.from({ length: Math.ceil(length / step) }, (_, index) => index * step).slice(1);
}

const TELLING_BYTES = [0, 1, 9, 10, 32, 34, 40, 41, 45, 47, 48, 57, 60, 62, 127, 128, 255];

/** Damaged copies of a sample: bytes changed, and stretches removed, repeated or moved. The same seed gives the same copies. */
export function* mutants(sample: Uint8Array, count: number, seed: number): Generator<Uint8Array> {
  let state = seed;
  const below = (limit: number): number =>
    Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
  for (let made = 0; made < count; made++) {
    const bytes = [...sample];
    for (let changes = 1 + below(3); changes > 0; changes--) {
      const [kind, at, length] = [below(5), below(bytes.length), 1 + below(below(2) ? 4 : 80)];
      if (kind === 0) bytes[at] = below(256);
      else if (kind === 1) bytes[at] = TELLING_BYTES[below(TELLING_BYTES.length)]!;
      else if (kind === 2) bytes.splice(at, length);
      else bytes.splice(kind === 3 ? at : below(bytes.length), 0, ...bytes.slice(at, at + length));
    }
    yield Uint8Array.from(bytes);
  }
}
