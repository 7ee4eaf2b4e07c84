const SAMPLE_SIZE = 10_000;
const LEAST_SAMPLE = 200;
// Offset 64 spans ";" to "i". With offset 33, only PacBio goes above "S", and it goes on to "~".
const [LOWEST, HIGHEST, HIGHEST_USUAL] = [59, 105, 83];

/** Watches a file's first scores for signs that they are offset by 64. */
export class OffsetGuess {
  isOpen: boolean = true;
  private count: number = 0;
  private highest: number = 0;

  /** Takes a record's scores. True, once, when there are enough to suspect the offset. */
  add(scores: Uint8Array): boolean {
    for (const byte of scores) {
      if (byte < LOWEST || byte > HIGHEST) return (this.isOpen = false);
      this.highest = Math.max(this.highest, byte);
    }
    this.count += scores.length;
    return this.count >= SAMPLE_SIZE && this.close();
  }

  /** The verdict on what has been seen. */
  close(): boolean {
    const isSuspect = this.isOpen && this.count >= LEAST_SAMPLE && this.highest > HIGHEST_USUAL;
    this.isOpen = false;
    return isSuspect;
  }
}
