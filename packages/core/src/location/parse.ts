import { beyondLimit, quote, SeqError, wrongShape } from '../error.js';
import { type Location, MAX_NESTING, type Position } from './location.js';
import { positionBounds } from './parts.js';

/** How a lenient reading deals with text that the grammar forbids. */
export interface Repairs {
  /** Gives the meaning of a range whose start is after its end, if it has one. */
  backwards(start: Position, end: Position): Location | undefined;
  /** Hears of each smaller repair. */
  note(what: string): void;
}

const OPERATORS = ['join', 'order', 'bond'] as const;
const ACCESSION = /[\w.|-]+:/y;

/** A recursive-descent reader of one location. */
class LocationReader {
  #at: number = 0;
  readonly #text: string;
  readonly #maxNesting: number;
  readonly #repairs?: Repairs;
  readonly #hasRemote: boolean;

  constructor(text: string, maxNesting: number, repairs?: Repairs) {
    this.#text = text;
    this.#maxNesting = maxNesting;
    this.#repairs = repairs;
    this.#hasRemote = text.includes(':');
  }

  whole(): Location {
    const location = this.#location(0);
    if (this.#at < this.#text.length) this.#fail('the end');
    return location;
  }

  #fail(expected: string): never {
    const [, start, end] = /(?<!\d)(\d+)[-\u2013](\d+)/.exec(this.#text) ?? [];
    const hint = start && /[-\u2013]/.test(this.#text.charAt(this.#at)) ? `; write a range as ${start}..${end}` : '';
    const reason = `expected ${expected} at character ${this.#at + 1} of the location ${quote(this.#text)}`;
    throw new SeqError('invalid-location', reason + hint);
  }

  #take(token: string): boolean {
    if (!this.#text.startsWith(token, this.#at)) return false;
    this.#at += token.length;
    return true;
  }

  #closed<T>(value: T): T {
    return this.#take(')') ? value : this.#fail('")"');
  }

  #atDigit(): boolean {
    const code = this.#at < this.#text.length ? this.#text.charCodeAt(this.#at) : 0;
    return code >= 48 && code <= 57;
  }

  #number(least: number = 1): number {
    const start = this.#at;
    let value = 0;
    while (this.#atDigit()) value = value * 10 + this.#text.charCodeAt(this.#at++) - 48;
    if (this.#at > start && value >= least && value <= Number.MAX_SAFE_INTEGER) return value;
    this.#at = start;
    return this.#fail(`a number from ${least} up`);
  }

  #location(depth: number): Location {
    if (depth > this.#maxNesting) throw beyondLimit('maxNesting', this.#maxNesting, 'the nesting of a location');
    if (this.#atDigit() && !this.#hasRemote) return this.#leaf();
    if (this.#take('complement(')) return { kind: 'complement', location: this.#closed(this.#location(depth + 1)) };
    for (const kind of OPERATORS) if (this.#take(`${kind}(`)) return this.#list(kind, depth);
    if (this.#take('gap(')) {
      const estimated = this.#take('unk');
      return this.#closed({ kind: 'gap', estimated, ...(this.#atDigit() && { length: this.#number(0) }) });
    }
    ACCESSION.lastIndex = this.#at;
    const accession = ACCESSION.exec(this.#text)?.[0];
    if (!accession) return this.#leaf();
    this.#at += accession.length;
    return { kind: 'remote', accession: accession.slice(0, -1), location: this.#location(depth + 1) };
  }

  #list(kind: (typeof OPERATORS)[number], depth: number): Location {
    let parts = [this.#location(depth + 1)];
    while (this.#take(',')) {
      if (this.#repairs && this.#text[this.#at] === ')') this.#repairs.note('dropped a trailing comma');
      else parts.push(this.#location(depth + 1));
    }
    // A repaired range is a join of its own, and a join within a join is not allowed.
    if (this.#repairs && parts.some((part) => part.kind === kind))
      parts = parts.flatMap((part) => (part.kind === kind ? part.parts : part));
    if (!this.#repairs || parts.length > 1 || kind === 'bond') return this.#closed({ kind, parts });
    this.#repairs.note(`dropped a ${kind}() around one part`);
    return this.#closed(parts[0]!);
  }

  #leaf(): Location {
    const from = this.#at;
    if (this.#take('0^')) return { kind: 'between', left: 0, right: this.#number() };
    const start = this.#position();
    if (typeof start === 'number' && this.#take('^')) return { kind: 'between', left: start, right: this.#number() };
    if (!this.#take('..')) return { kind: 'point', position: start };
    let end = this.#position();
    if (this.#repairs && typeof end === 'number' && this.#take('>')) {
      this.#repairs.note('moved ">" before its number');
      end = { kind: 'after', position: end };
    }
    const low = typeof start === 'number' ? start : positionBounds(start)?.[0];
    const high = typeof end === 'number' ? end : positionBounds(end)?.[1];
    if (low === undefined || high === undefined || low <= high) return { kind: 'range', start, end };
    const repaired = this.#repairs?.backwards(start, end);
    if (repaired) return repaired;
    this.#at = from;
    return this.#fail('a start that is not after its end');
  }

  #position(): Position {
    if (this.#atDigit()) {
      const low = this.#number();
      const single = this.#text[this.#at] === '.' && this.#text[this.#at + 1] !== '.';
      return single ? this.#within(low) : low;
    }
    if (this.#take('<')) return { kind: 'before', position: this.#number() };
    if (this.#take('>')) return { kind: 'after', position: this.#number() };
    if (this.#take('?')) return this.#atDigit() ? { kind: 'uncertain', position: this.#number() } : { kind: 'unknown' };
    if (this.#take('(')) return this.#closed(this.#within(this.#number()));
    if (!this.#take('one-of(')) return this.#fail('a position');
    const positions = [this.#number()];
    while (this.#take(',')) positions.push(this.#number());
    return this.#closed({ kind: 'one-of', positions });
  }

  #within(low: number): Position {
    return this.#take('.') ? { kind: 'within', low, high: this.#number(low) } : this.#fail('"."');
  }
}

/** Reads a location, leniently if `repairs` is given. */
export function parseLocationWith(text: string, maxNesting: number, repairs?: Repairs): Location {
  return new LocationReader(/\s/.test(text) ? text.replace(/\s+/g, '') : text, maxNesting, repairs).whole();
}

/** Reads INSDC location text such as `complement(join(<1..5,9..12))`. Throws `invalid-location` for anything else. */
export function parseLocation(text: string): Location {
  if (typeof text !== 'string') throw wrongShape('a location as text, such as "1..9"', text);
  return parseLocationWith(text, MAX_NESTING);
}

/** The location, or nothing for text that is none. */
export function tryLocation(text: string): Location | undefined {
  try {
    return parseLocation(text);
  } catch (error) {
    if (error instanceof SeqError) return undefined;
    throw error;
  }
}
