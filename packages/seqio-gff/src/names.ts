/** 53 bits of a name, given as text or as ASCII bytes. Two of three million names share them about once in 2,000 files. */
export function digestOf(name: string | Uint8Array, start: number = 0, end: number = name.length): number {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let at = start; at < end; at++) {
    const code = typeof name === 'string' ? name.charCodeAt(at) : name[at]!;
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return (high >>> 0) + (low >>> 11) * 2 ** 32 || 1;
}

/** A set of names that holds only their digests, since a large annotation has millions. */
export class NameSet {
  private slots: Float64Array = new Float64Array(8);
  private size: number = 0;

  has(name: string): boolean {
    return this.hasDigest(digestOf(name));
  }

  hasDigest(value: number): boolean {
    return this.slots[this.find(value)] !== 0;
  }

  /** Adds a name, and says whether it is new. */
  add(name: string): boolean {
    return this.addDigest(digestOf(name));
  }

  addAll(other: NameSet): void {
    for (const value of other.slots) if (value !== 0) this.addDigest(value);
  }

  addDigest(value: number): boolean {
    const at = this.find(value);
    if (this.slots[at] !== 0) return false;
    this.slots[at] = value;
    if (++this.size * 2 > this.slots.length) this.grow();
    return true;
  }

  private find(value: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let at = value & mask;
    while (slots[at] !== 0 && slots[at] !== value) at = (at + 1) & mask;
    return at;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Float64Array(old.length * 4);
    for (const value of old) if (value !== 0) this.slots[this.find(value)] = value;
  }
}

/** Names that are each given out once. A name that is taken gets a number. */
export class UniqueNames {
  private readonly taken: NameSet = new NameSet();
  private readonly repeats: Map<string, number> = new Map();

  has(name: string): boolean {
    return this.taken.has(name);
  }

  /** Takes names by their digests, unless one of them is taken already. */
  takeAll(digests: readonly number[]): boolean {
    for (const digest of digests) if (this.taken.hasDigest(digest)) return false;
    for (const digest of digests) this.taken.addDigest(digest);
    return true;
  }

  take(wanted: string): string {
    let name = wanted;
    while (!this.taken.add(name)) {
      const count = (this.repeats.get(wanted) ?? 1) + 1;
      this.repeats.set(wanted, count);
      name = `${wanted}-${count}`;
    }
    return name;
  }
}
