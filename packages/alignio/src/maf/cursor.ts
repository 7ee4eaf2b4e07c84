/** Walks along a line's words without making a string of each. */
export class Cursor {
  private text: string = '';
  private at: number = 0;

  /** Starts after a line's one-letter tag. */
  reset(text: string): void {
    this.text = text;
    this.at = 1;
  }

  word(): string {
    const { text } = this;
    const from = this.skipSpace();
    let at = from;
    while (at < text.length && text.charCodeAt(at) > 32) at++;
    return text.slice(from, (this.at = at));
  }

  /** Passes over the next word if it is this one. */
  accept(word: string): boolean {
    const end = this.skipSpace() + word.length;
    const isThere = this.text.startsWith(word, this.at) && this.text.charCodeAt(end) <= 32;
    if (isThere) this.at = end;
    return isThere;
  }

  /** NaN unless the next word is a whole number. */
  number(): number {
    const { text } = this;
    const from = this.skipSpace();
    let at = from;
    let value = 0;
    for (let code; at < text.length && (code = text.charCodeAt(at)) > 32; at++)
      value = code >= 48 && code <= 57 ? 10 * value + code - 48 : NaN;
    this.at = at;
    return at > from && at - from <= 15 ? value : NaN;
  }

  rest(): string {
    const { text } = this;
    const from = this.skipSpace();
    let end = text.length;
    while (end > from && text.charCodeAt(end - 1) <= 32) end--;
    return text.slice(from, end);
  }

  private skipSpace(): number {
    const { text } = this;
    let { at } = this;
    while (at < text.length && text.charCodeAt(at) <= 32) at++;
    return (this.at = at);
  }
}
