/** An element that remembers whether it was asked for, so that what a reader passes over can be reported. */
export class Element {
  readonly children: Element[] = [];
  content: string = '';
  private isRead: boolean = false;

  constructor(
    readonly name: string,
    readonly attributes: Readonly<Record<string, string | undefined>>,
    readonly line: number,
  ) {}

  /** The content. Where it was laid out on lines of its own, the indentation is not part of it. */
  get text(): string {
    return this.content.startsWith('\n') ? this.content.replace(/\s+/g, ' ').trim() : this.content;
  }

  /** The children with any of these names, in order. */
  all(...names: string[]): Element[] {
    const found = this.children.filter(({ name }) => names.includes(name));
    for (const child of found) child.isRead = true;
    return found;
  }

  /** The text of the first child with this name. */
  textOf(name: string): string | undefined {
    return this.all(name)[0]?.text;
  }

  /** The outermost elements within this one that nothing asked for. */
  unread(): Element[] {
    return this.children.flatMap((child) => (child.isRead ? child.unread() : child));
  }
}
