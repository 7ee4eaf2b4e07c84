import { type Limits, SeqError } from '@seq/core';
import { limitError } from '@seq/core/toolkit';

export interface Token {
  readonly text: string;
  readonly line: number;
  readonly isQuoted: boolean;
}

/** An underscore stands for a space, and letter case does not matter. */
export const keyOf = (name: string): string => name.replaceAll('_', ' ').toLowerCase();

/** Splits lines into commands, each a list of words. Comments nest, and a quote outranks a bracket. */
export class Tokenizer {
  private tokens: Token[] = [];
  private depth: number = 0;
  /** The line on which the open comment or quotation began. */
  private openedAt: number = 0;
  private quoted?: string;
  private comment: string = '';
  // An apostrophe within a word is a part of it, except after the punctuation of a tree.
  private readonly next: RegExp = /[;=['"]|[^\s;=[]+?(?:(?=[\s;=[]|$)|(?<=[(,:])(?='))/g;

  constructor(
    private readonly limits: Limits,
    private readonly onCommand: (tokens: Token[], line: number) => void,
    /** `before` are the words so far of the command that the comment is in. */
    private readonly onComment: (text: string, line: number, before: readonly Token[]) => void,
  ) {}

  line(text: string, line: number): void {
    const { next } = this;
    for (let at = 0; at < text.length;) {
      if (this.quoted !== undefined) at = this.readQuoted(text, at);
      else if (this.depth > 0) at = this.readComment(text, at, line);
      else {
        next.lastIndex = at;
        const word = next.exec(text)?.[0];
        if (word === undefined) break;
        at = this.take(word, text, next.lastIndex, line);
      }
    }
    if (this.quoted !== undefined) this.quoted += ' ';
    else if (this.depth > 0) this.comment += '\n';
  }

  /** The words after the last semicolon. Throws if a comment or quotation is still open. */
  end(): Token[] {
    if (this.depth === 0 && this.quoted === undefined) return this.tokens;
    const what = this.depth > 0 ? 'comment' : 'quotation';
    throw new SeqError('truncated', `the ${what} that starts here is never closed`, { line: this.openedAt });
  }

  private take(word: string, text: string, end: number, line: number): number {
    const close = word === '"' ? text.indexOf('"', end) : -1;
    if (word === ';') this.onCommand(this.tokens.splice(0), line);
    else if (word === '[') [this.depth, this.openedAt, this.comment] = [1, line, ''];
    else if (word === "'") [this.quoted, this.openedAt] = ['', line];
    else if (close >= 0) this.tokens.push({ text: text.slice(end, close), line, isQuoted: true });
    else this.tokens.push({ text: word, line, isQuoted: false });
    return close >= 0 ? close + 1 : end;
  }

  private readQuoted(text: string, at: number): number {
    const close = text.indexOf("'", at);
    const isDoubled = close >= 0 && text[close + 1] === "'";
    this.quoted += text.slice(at, close < 0 ? undefined : close + Number(isDoubled));
    if (close < 0) return text.length;
    if (isDoubled) return close + 2;
    this.tokens.push({ text: this.quoted!, line: this.openedAt, isQuoted: true });
    this.quoted = undefined;
    return close + 1;
  }

  private readComment(text: string, from: number, line: number): number {
    let at = from;
    for (; at < text.length && this.depth > 0; at++) {
      if (text[at] === ']') this.depth--;
      else if (text[at] === '[' && ++this.depth > this.limits.maxNesting)
        throw limitError('maxNesting', this.limits.maxNesting, 'the nesting of comments', { line });
    }
    this.comment += text.slice(from, this.depth > 0 ? at : at - 1);
    if (this.depth === 0) this.onComment(this.comment, this.openedAt, this.tokens);
    return at;
  }
}

/** A command's `name=value` and bare `name` settings, by lower-case name. */
export function settingsOf(tokens: readonly Token[]): Map<string, string> {
  const settings = new Map<string, string>();
  for (let at = 1; at < tokens.length; at++) {
    const name = tokens[at]!.text.toLowerCase();
    const hasValue = tokens[at + 1]?.text === '=';
    let value = hasValue ? (tokens[(at += 2)]?.text ?? '') : '';
    // The parts of `mixed(…)` may be set off by white space.
    if (name === 'datatype' && /^mixed/i.test(value))
      while (!tokens[at]!.text.includes(')') && tokens[at + 1]) value += ` ${tokens[++at]!.text}`;
    settings.set(name, value);
  }
  return settings;
}
