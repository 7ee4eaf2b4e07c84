import type { FormatWriter, SeqRecord, WriteContext } from '@seq/core';

type Attributes = Readonly<Record<string, string | number | undefined>>;

const NAMED: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
// eslint-disable-next-line no-control-regex -- these are the characters that XML cannot hold in any form
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\p{Cs}\ufffe\uffff]/gu;

/** Writes indented elements. `depth` is how deep they start. */
export class XmlWriter {
  constructor(
    private readonly context: WriteContext,
    private depth: number,
  ) {}

  /** An element around whatever `inside` writes. */
  parent(name: string, attributes: Attributes, inside: () => void): void {
    this.line(`<${this.tag(name, attributes)}>`);
    this.depth++;
    try {
      inside();
    } finally {
      this.depth--;
    }
    this.line(`</${name}>`);
  }

  empty(name: string, attributes: Attributes): void {
    this.line(`<${this.tag(name, attributes)}/>`);
  }

  /** An element that holds text, or nothing at all if there is none. */
  leaf(name: string, text: string | number | undefined): void {
    if (text !== undefined) this.line(`<${name}>${this.escape(text)}</${name}>`);
  }

  residues(name: string, residues: string): void {
    if (!residues) return;
    let text = `<${name}>\n`;
    for (let at = 0; at < residues.length; at += 60) text += `${residues.slice(at, at + 60)}\n`;
    this.line(`${text}${'  '.repeat(this.depth)}</${name}>`);
  }

  private line(markup: string): void {
    this.context.output(`${'  '.repeat(this.depth)}${markup}\n`);
  }

  private tag(name: string, attributes: Attributes): string {
    const pairs = Object.entries(attributes).map(([key, value]) =>
      value === undefined ? '' : ` ${key}="${this.escape(value)}"`,
    );
    return name + pairs.join('');
  }

  private escape(value: string | number): string {
    if (typeof value === 'number') return String(value);
    const allowed = value.replace(FORBIDDEN, '\ufffd');
    if (allowed !== value) this.context.warn('data-loss', 'a control character, which XML cannot hold, is written as U+FFFD');
    return allowed.replace(/[&<>"\t\n\r]/g, (char) => NAMED[char] ?? `&#${char.charCodeAt(0)};`);
  }
}

/** Makes legal XML ids that are unique within a document, and as like the names given as can be. */
export function idMaker(): (name: string) => string {
  const counts = new Map<string, number>();
  return (name) => {
    const base = name.replace(/[^\w.-]/g, '_').replace(/^(?![A-Za-z_])/, '_');
    let id = base;
    for (let count = counts.get(base) ?? 0; counts.has(id); counts.set(base, count)) id = `${base}_${++count}`;
    counts.set(id, 1);
    return id;
  };
}

/** A writer of one document, whose records stand between `opening` and `closing`. */
export function documentWriter(
  context: WriteContext,
  opening: string,
  closing: string,
  write: (record: SeqRecord) => void,
): FormatWriter<SeqRecord> {
  let pending = `<?xml version="1.0" encoding="UTF-8"?>\n${opening}`;
  return {
    write(record) {
      context.output(pending);
      write(record);
      // Only now: core discards all that a failed item wrote.
      pending = '';
    },
    end: () => context.output(pending + closing),
  };
}
