// A small LZ77 for lines that are held. A parser cannot wait for the platform's compressor, and annotation repeats itself so
// much that the simplest search shrinks it several times. Packed bytes are a series of: a count, that many bytes as they
// are, then a count and a distance back to copy from.

/** A block that takes less room, with its size when unpacked. */
export interface Packed {
  readonly bytes: Uint8Array;
  readonly size: number;
}

const MIN_MATCH = 8;
const MAX_COUNT = 255;
const MAX_DISTANCE = 65_535;
const HASH_BITS = 12;
/** The two counts and the distance. */
const STEP_SIZE = 4;

export function pack(block: Uint8Array): Packed {
  const { length } = block;
  const words = new DataView(block.buffer, block.byteOffset, length);
  const lastSeen = new Int32Array(1 << HASH_BITS);
  const packed = new Uint8Array(length + STEP_SIZE * Math.ceil(length / MAX_COUNT + 1));
  let [size, done] = [0, 0];

  function step(end: number, matchLength: number, distance: number): void {
    packed[size++] = end - done;
    while (done < end) packed[size++] = block[done++]!;
    packed[size++] = matchLength;
    packed[size++] = distance & 255;
    packed[size++] = distance >> 8;
    done += matchLength;
  }

  for (let at = 1; at + MIN_MATCH <= length; at++) {
    if (at - done === MAX_COUNT) step(at, 0, 0);
    const hash = Math.imul(Math.imul(words.getInt32(at), 0x85ebca6b) ^ words.getInt32(at + 4), 0x9e3779b1) >>> (32 - HASH_BITS);
    const earlier = lastSeen[hash]!;
    lastSeen[hash] = at;
    const most = at - earlier > MAX_DISTANCE ? 0 : Math.min(MAX_COUNT, length - at);
    let same = 0;
    while (same < most && block[earlier + same] === block[at + same]) same++;
    if (same < MIN_MATCH) continue;
    step(at, same, at - earlier);
    at += same - 1;
  }
  while (done < length) step(Math.min(length, done + MAX_COUNT), 0, 0);
  return { bytes: packed.slice(0, size), size: length };
}

export function unpack({ bytes, size }: Packed): Uint8Array {
  const block = new Uint8Array(size);
  for (let from = 0, to = 0; to < size;) {
    for (let count = bytes[from++]!; count > 0; count--) block[to++] = bytes[from++]!;
    const end = to + bytes[from++]!;
    const distance = bytes[from++]! | (bytes[from++]! << 8);
    for (; to < end; to++) block[to] = block[to - distance]!;
  }
  return block;
}
