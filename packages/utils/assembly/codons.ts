// The twin and the tables are in src/kernels/codons.ts.

const MASKS: usize = 64;
const ALL_CODONS: usize = 256;

function isGap(byte: u32): bool {
  return byte === 45 || byte === 46 || byte === 126;
}

function translateEach(from: usize, count: u32, to: usize): void {
  for (const last = to + count; to < last; to++, from += 3) {
    const first: u32 = load<u8>(from);
    const second: u32 = load<u8>(from, 1);
    const third: u32 = load<u8>(from, 2);
    const key = ((<u32>load<u8>(first, MASKS)) << 8) | ((<u32>load<u8>(second, MASKS)) << 4) | (<u32>load<u8>(third, MASKS));
    store<u8>(to, key === 0 && isGap(first) && isGap(second) && isGap(third) ? first : load<u8>(key, ALL_CODONS));
  }
}

/** Sixteen codons at a time while they hold only A, C, G, T and U. */
export function translate(from: usize, count: u32, to: usize): void {
  const lowNibble = i8x16.splat(15);
  const caseBit = i8x16.splat(32);
  // By low nibble: the lower-case base that has it, and that base's place in TCAG.
  const bases = i8x16(0, 97, 0, 99, 116, 117, 0, 103, 0, 0, 0, 0, 0, 0, 0, 0);
  const places = i8x16(0, 2, 0, 1, 0, 0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0);
  const sixteen = i8x16.splat(16);
  for (; count >= 16; count -= 16, from += 48, to += 16) {
    const a = v128.load(from);
    const b = v128.load(from, 16);
    const c = v128.load(from, 32);
    const lowA = v128.and(a, lowNibble);
    const lowB = v128.and(b, lowNibble);
    const lowC = v128.and(c, lowNibble);
    const strayA = v128.xor(v128.or(a, caseBit), i8x16.swizzle(bases, lowA));
    const strayB = v128.xor(v128.or(b, caseBit), i8x16.swizzle(bases, lowB));
    const strayC = v128.xor(v128.or(c, caseBit), i8x16.swizzle(bases, lowC));
    if (v128.any_true(v128.or(strayA, v128.or(strayB, strayC)))) {
      translateEach(from, 16, to);
      continue;
    }
    const x = i8x16.swizzle(places, lowA);
    const y = i8x16.swizzle(places, lowB);
    const z = i8x16.swizzle(places, lowC);
    // Every third byte: eleven or ten from the first two vectors, and the rest from the last.
    let first = i8x16.shuffle(x, y, 0, 3, 6, 9, 12, 15, 18, 21, 24, 27, 30, 0, 0, 0, 0, 0);
    first = i8x16.shuffle(first, z, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 17, 20, 23, 26, 29);
    let second = i8x16.shuffle(x, y, 1, 4, 7, 10, 13, 16, 19, 22, 25, 28, 31, 0, 0, 0, 0, 0);
    second = i8x16.shuffle(second, z, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 18, 21, 24, 27, 30);
    let third = i8x16.shuffle(x, y, 2, 5, 8, 11, 14, 17, 20, 23, 26, 29, 0, 0, 0, 0, 0, 0);
    third = i8x16.shuffle(third, z, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 16, 19, 22, 25, 28, 31);
    let codon = v128.or(v128.or(i16x8.shl(first, 4), i16x8.shl(second, 2)), third);
    let letters = i8x16.swizzle(v128.load(0), codon);
    for (let quarter: usize = 16; quarter < 64; quarter += 16) {
      codon = i8x16.sub(codon, sixteen);
      letters = v128.or(letters, i8x16.swizzle(v128.load(quarter), codon));
    }
    v128.store(to, letters);
  }
  translateEach(from, count, to);
}
