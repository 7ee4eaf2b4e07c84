import type { RowDraft } from '../reading/draft.js';

/** Rows' names as bytes, side by side. Every block names each row again, and comparing bytes is several times quicker than strings. */
export class NameCopies {
  private words: Int32Array = new Int32Array(16);
  private used: number = 1;

  /** Whether the bytes at `start`, which are as many as the name's, are known to spell it. */
  matches({ name, copyAt }: RowDraft, view: DataView, start: number): boolean {
    if (copyAt === 0) return false;
    const { words } = this;
    const last = start + name.length - 4;
    let index = copyAt;
    for (let at = start; at < last; at += 4) if (words[index++] !== view.getInt32(at, true)) return false;
    return words[index] === view.getInt32(last, true);
  }

  /** Copies a row's name from the bytes at `start`. The last four may overlap those before, so a shorter name is left out. */
  add(row: RowDraft, view: DataView, start: number): void {
    const { length } = row.name;
    if (length < 4) return;
    if (this.used + length > this.words.length) {
      const { words } = this;
      (this.words = new Int32Array(2 * (this.used + length))).set(words);
    }
    row.copyAt = this.used;
    const last = start + length - 4;
    for (let at = start; at < last; at += 4) this.words[this.used++] = view.getInt32(at, true);
    this.words[this.used++] = view.getInt32(last, true);
  }
}
