import { type Interleaved, skipTo } from './holes.js';

/** A text with a character for each column, as its pieces arrive. `line` is that of the latest. */
export interface Track extends Interleaved {
  readonly name: string;
  line: number;
}

/** A row or an alignment, either of which may have tracks. */
export class Marked {
  /** By name, in the order of their first pieces. */
  markup?: Map<string, Track>;

  /** Adds a piece to a track. `column` is how many columns come before the piece's block. */
  mark(name: string, text: string, line: number, column: number = 0): void {
    let track = (this.markup ??= new Map()).get(name);
    if (!track) this.markup.set(name, (track = { name, text: '', line }));
    if (track.text.length < column) skipTo(track, column);
    track.text += text;
    track.line = line;
  }
}
