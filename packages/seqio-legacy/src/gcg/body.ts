/** Gathers the residues after the divider, and the comments that stand among them between any two of `<`, `>` and `$`. */
export class Body {
  residues: string = '';
  readonly comments: string[] = [];
  /** The line on which the comment that is still open began. */
  openedAt?: number;
  private comment: string = '';

  /** Takes a line, and returns what it added to the residues. */
  add(text: string, line: number): string {
    let added = '';
    text.split(/[<>$]/).forEach((piece, index) => {
      if (index > 0) this.toggle(line, this.residues.length + added.length);
      if (this.openedAt === undefined) added += piece.replace(/[\s\d]+/g, '');
      else this.comment += ` ${piece}`;
    });
    this.residues += added;
    return added;
  }

  private toggle(line: number, position: number): void {
    const comment = this.comment.replace(/\s+/g, ' ').trim();
    if (comment) this.comments.push(`${position === 0 ? 'Before residue 1' : `After residue ${position}`}: ${comment}`);
    this.comment = '';
    this.openedAt = this.openedAt === undefined ? line : undefined;
  }
}
