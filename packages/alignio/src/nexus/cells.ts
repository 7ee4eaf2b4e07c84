import { type Alphabet, type DataTypeRange, SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import { readMixedTypes } from './data-types.js';

/** The index of each code has a bit for each of A, C, G and T. */
const BASE_CODES = '-ACMGRSVTWYHKDBN';
const AMINO_ACID_CODES: Readonly<Record<string, string>> = { DN: 'B', EQ: 'Z', IL: 'J' };

/** What a FORMAT command says about the cells of a matrix. */
export class CellRules {
  readonly alphabet?: Alphabet | 'nucleotide';
  readonly dataTypes: DataTypeRange[] = [];
  readonly matchChar?: string;
  private readonly replacements: Map<string, string> = new Map();
  /** Matches each character that does not stand for itself. */
  private readonly special: RegExp;

  constructor(settings: ReadonlyMap<string, string>, columnCount: number, line: number) {
    const declared = settings.get('datatype')?.toLowerCase();
    const mixed = declared?.startsWith('mixed') ? readMixedTypes(declared, columnCount, line) : [];
    const type = mixed.length === 1 ? mixed[0]!.type : declared;
    if (type === 'continuous' || settings.has('tokens'))
      throw new SeqError(
        'unsupported',
        `expected one character for each cell, found ${quote(type === 'continuous' ? type : 'tokens')} data`,
        { line },
      );
    if (type === 'dna' || type === 'rna' || type === 'protein' || type === 'nucleotide') this.alphabet = type;
    else if (type === 'standard' || type === 'restriction' || mixed.length > 1) this.alphabet = 'unknown';
    if (type === 'restriction') this.dataTypes = [{ type, start: 1, end: columnCount }];
    else if (mixed.length > 1) this.dataTypes = mixed;
    this.matchChar = settings.get('matchchar') || undefined;
    const [gap, missing] = [settings.get('gap'), settings.get('missing')];
    for (const [, symbol, states] of settings.get('equate')?.matchAll(/(\S) ?= ?([({][^(){}]*[)}]|\S)/g) ?? []) {
      // A letter with a meaning of its own is kept, as it is the best name for its set.
      if (states!.length === 1 || !/[A-Za-z]/.test(symbol!))
        this.replacements.set(symbol!, states!.length === 1 ? states! : (this.codeOf(states!, 1) ?? '?'));
    }
    if (missing && !/[A-Za-z-]/.test(missing)) this.replacements.set(missing, '?');
    if (gap) this.replacements.set(gap, '-');
    const escaped = [...this.replacements]
      .filter(([from, to]) => from !== to)
      .map(([from]) => `\\u${from.charCodeAt(0).toString(16).padStart(4, '0')}`);
    this.special = new RegExp(`[${escaped.join('')}]`, 'g');
  }

  /** Cells with the file's own symbols for gaps and missing data replaced by the usual ones. */
  respell(cells: string): string {
    return cells.replace(this.special, (symbol) => this.replacements.get(symbol) ?? symbol);
  }

  /** The one character that means just this set of states, if there is one. */
  codeOf(set: string, column: number): string | undefined {
    const type = this.typeOf(column);
    const states = [...new Set(set.toUpperCase().replace(/[\s,(){}]+/g, ''))].sort();
    if (states.length === 1) return states[0];
    if (type === 'protein') return AMINO_ACID_CODES[states.join('')];
    if (type !== 'dna' && type !== 'rna' && type !== 'nucleotide') return undefined;
    const bits = states.map((state) => BASE_CODES.indexOf(state === 'U' ? 'T' : state));
    return bits.length > 0 && bits.every((bit) => bit > 0) ? BASE_CODES[bits.reduce((all, bit) => all | bit)] : undefined;
  }

  /** The character for a set that has no code. */
  doubtIn(column: number): string {
    return this.typeOf(column) === 'protein' ? 'X' : '?';
  }

  private typeOf(column: number): string | undefined {
    return this.dataTypes.find(({ end }) => column <= end)?.type ?? this.alphabet;
  }
}
