import type { Run } from '../cursor.js';

const LANES = 4;

const stir = (state: number, factor: number, shift: number): number => (state = Math.imul(state, factor)) ^ (state >>> shift);

/** Remembers texts by a hash of 128 bits, so that each costs the same few bytes however long it is. */
export class Fingerprints {
  private slots: Int32Array = new Int32Array(LANES * 1024);
  private count: number = 0;
  private readonly print: Int32Array = new Int32Array(LANES);

  /** Takes more of the next text. With `isCaseless`, which is for residues, the case of letters does not count. */
  take({ bytes, words, start, end }: Run, isCaseless: boolean): void {
    const { print } = this;
    const caseBits = isCaseless ? 0x20202020 : 0;
    let a = print[0]!;
    let b = print[1]!;
    let c = print[2]!;
    let d = print[3]!;
    for (let at = start; at <= end; at += 4) {
      let word = 1;
      if (at + 4 <= end) word = words.getInt32(at, true) | caseBits;
      // The last word is what is left after a 1, which also parts this run from the next.
      else for (let rest = at; rest < end; rest++) word = (word << 8) | bytes[rest]! | (caseBits & 255);
      a = stir(a ^ word, 0x85ebca6b, 13);
      b = stir(b ^ word, 0xc2b2ae35, 15);
      c = stir(c ^ word, 0x27d4eb2f, 16);
      d = stir(d ^ word, 0x9e3779b1, 17);
    }
    print[0] = a;
    print[1] = b;
    print[2] = c;
    print[3] = d;
  }

  /** Ends the text that it has been taking, and says whether that is new. */
  add(): boolean {
    // A slot whose last lane is 0 is free.
    this.print[LANES - 1]! |= 1;
    const isNew = insert(this.slots, this.print, 0);
    if (isNew && ++this.count * LANES * 1.5 > this.slots.length) this.grow();
    return isNew;
  }

  /** Starts on another text. */
  reset(): void {
    for (let lane = 0; lane < LANES; lane++) this.print[lane] = 0;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let at = 0; at < old.length; at += LANES) if (old[at + LANES - 1] !== 0) insert(this.slots, old, at);
  }
}

/** Puts the fingerprint at `from` in `prints` into the first free slot from its own, unless it is there. Returns whether it did. */
function insert(slots: Int32Array, prints: Int32Array, from: number): boolean {
  const mask = slots.length / LANES - 1;
  for (let slot = prints[from]! & mask; ; slot = (slot + 1) & mask) {
    const at = slot * LANES;
    let lane = 0;
    while (lane < LANES && slots[at + lane] === prints[from + lane]) lane++;
    if (lane === LANES) return false;
    if (slots[at + LANES - 1] !== 0) continue;
    for (lane = 0; lane < LANES; lane++) slots[at + lane] = prints[from + lane]!;
    return true;
  }
}
