import { type Hole, type Interleaved, skipTo } from './holes.js';

/** A text with a character for each column, as its pieces arrive. `line` is that of the latest. */
export interface Track extends Interleaved {
  readonly name: string;
  line: number;
}

/** The first track of a row or of an alignment, which holds any others. Most rows have just one, and need no map. */
export class Markup implements Track {
  text: string = '';
  declare holes?: Hole[];
  declare missing?: number;
  others?: Map<string, Track>;

  constructor(
    readonly name: string,
    public line: number,
  ) {}

  /** `column` is how many columns come before the piece's block. */
  add(name: string, text: string, line: number, column: number): void {
    let track: Track | undefined = name === this.name ? this : this.others?.get(name);
    if (!track) (this.others ??= new Map()).set(name, (track = { name, text: '', line }));
    if (track.text.length < column) skipTo(track, column);
    track.text += text;
    track.line = line;
  }

  /** In the order of their first pieces. */
  tracks(): Track[] {
    return [this, ...(this.others?.values() ?? [])];
  }
}
