import { Bytes } from './bytes.js';

/** Adds what one line of a feature has and the others do not. */
type OwnPairs = (output: Bytes, line: number) => void;

export const NUMBER: RegExp = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
/** A list with more values than this goes on a feature's first line only, or the text would grow with the square of its lines. */
export const MAX_REPEATED: number = 100;
const NO_SCORE: readonly string[] = ['.'];

/** Columns 6 and 9 of the feature that is being written. Each attribute has a semicolon before it. */
export class Columns {
  /** One for all lines, or one for each. */
  scores: readonly string[] = NO_SCORE;
  /** The attributes of every line. */
  readonly shared: Bytes = new Bytes();
  private own: { readonly at: number; readonly add: OwnPairs }[] | undefined = undefined;

  clear(): void {
    this.scores = NO_SCORE;
    this.shared.length = 0;
    this.own = undefined;
  }

  /** Puts attributes that differ between the lines after the shared ones so far. */
  addOwn(add: OwnPairs): void {
    (this.own ??= []).push({ at: this.shared.length, add });
  }

  writePairs(output: Bytes, line: number): void {
    let done = 0;
    if (this.own) {
      for (const { at, add } of this.own) {
        output.addFrom(this.shared, done, (done = at));
        add(output, line);
      }
    }
    output.addFrom(this.shared, done);
  }
}
