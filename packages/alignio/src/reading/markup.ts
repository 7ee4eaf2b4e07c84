/** A text with a character for each column, as its pieces arrive. `line` is that of the latest. */
export interface Track {
  readonly name: string;
  text: string;
  line: number;
}

/** The first track of a row or of an alignment, which holds any others. Most rows have just one, and need no map. */
export class Markup implements Track {
  others?: Map<string, Track>;

  constructor(
    readonly name: string,
    public text: string,
    public line: number,
  ) {}

  add(name: string, text: string, line: number): void {
    const track = name === this.name ? this : this.others?.get(name);
    if (!track) return void (this.others ??= new Map()).set(name, { name, text, line });
    track.text += text;
    track.line = line;
  }

  /** In the order of their first pieces. */
  tracks(): Track[] {
    return [this, ...(this.others?.values() ?? [])];
  }
}
