import type { WriteContext } from '@seq/core';

/** A writer's context, with the repairs that make text fit for a flat file. Each warns once. */
export class Scribe {
  /** The id of the record being written. */
  record?: string;
  readonly output: WriteContext['output'];
  readonly #warned: Set<string> = new Set();
  readonly #format: string;
  readonly #context?: Pick<WriteContext, 'warn'>;

  /** Without a context, it repairs silently and writes nothing. */
  constructor(format: string, context?: Pick<WriteContext, 'output' | 'warn'>) {
    this.#format = format;
    this.#context = context;
    this.output = (data) => context?.output(data);
  }

  /** Reports something that will not read back as it is. */
  alter(reason: string): void {
    if (this.#warned.has(reason)) return;
    this.#context?.warn('data-loss', reason, { record: this.record });
    this.#warned.add(reason);
  }

  /** Reports header fields that are left out. */
  drop(fields: readonly string[]): void {
    if (this.#context && fields.length > 0)
      this.alter(
        `${this.#format} has no place for these header fields, so they are left out: ${[...new Set(fields)].join(', ')}`,
      );
  }

  /** Text with its line breaks as spaces. */
  oneLine(text: string): string {
    if (!/[\n\r]/.test(text)) return text;
    this.alter('a line break in a value is written as a space');
    return text.replace(/[\n\r]+/g, ' ');
  }

  /** A name as one word, which a semicolon would end too. */
  word(text: string): string {
    const word = text.replace(/[\0- \s;]/g, '_') || 'unnamed';
    if (word !== text)
      this.alter(text ? 'white space or ";" in a name is written as "_"' : 'a record with no id is named "unnamed"');
    return word;
  }
}
