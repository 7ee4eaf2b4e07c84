import { SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import type { Context } from '../reading/build.js';
import { cutShort, type Draft, type RowDraft, unexpected } from '../reading/draft.js';
import type { Section } from '../reading/sections.js';
import { isBlank, splitWord, withoutSpace, wordsOf } from '../reading/text.js';

const ALPHABETS = { dna: 'dna', rna: 'rna', nucleotide: 'nucleotide', protein: 'protein' } as const;

/** A row's text so far, whose dots can be expanded only at the end. */
interface Gathered {
  readonly row: RowDraft;
  readonly pieces: [text: string, line: number][];
  length: number;
  /** Its length when its name last came, which is where the open block starts. */
  blockStart: number;
}

/** Rows start with `#name`, and commands run from `!` to `;`. Comments are in brackets, or in quotes in the oldest files. */
export class MegaSection implements Section {
  private readonly rows: Map<string, Gathered> = new Map();
  private readonly settings: Map<string, string> = new Map();
  private current?: Gathered;
  private labels: string = '';
  private labelLine: number = 0;
  private state: 'before' | 'header' | 'old title' | 'rows' = 'before';
  private command?: string;
  private depth: number = 0;
  private isQuoted: boolean = false;
  private formatLine: number = 1;

  constructor(
    private readonly draft: Draft,
    private readonly context: Context,
  ) {}

  endsBefore(text: string): boolean {
    return this.state === 'rows' && /^#mega\s*$/i.test(text);
  }

  line(line: string, number: number): void {
    let text = line.trim();
    if (this.state === 'before') {
      if (!text) return;
      if (!/^#mega\b/i.test(text)) throw unexpected('"#mega"', text, number);
      this.state = 'header';
      text = text.slice(5);
    }
    if (this.state === 'header' && this.command === undefined && this.depth === 0 && /^title\b/i.test(text)) {
      this.state = 'old title';
      return void this.draft.annotations.push(['Title', text.slice(5).replace(/^\s*:/, '').trim()]);
    }
    if (this.state === 'old title' && !/^[#!]/.test(text))
      return void (text && this.draft.annotations.push(['Description', text]));
    const kept = this.withoutComments(text);
    for (const part of kept[0] === '#' && this.command === undefined ? [kept] : kept.split(/(?<=;)/))
      this.readPart(part.trim(), number);
  }

  finish(number: number): void {
    const { draft, settings } = this;
    if (this.command !== undefined || this.depth > 0 || this.isQuoted)
      throw cutShort('the end of a command or comment', number, draft);
    if (draft.rows.length === 0) throw cutShort('rows that start with "#"', number, draft);
    const [gap = '-', missing = '?'] = [settings.get('indel'), settings.get('missing')];
    const same = settings.get('identical') ?? settings.get('matchchar') ?? (gap === '.' ? '' : '.');
    for (const { row, pieces } of this.rows.values()) {
      const model = row === draft.rows[0] ? '' : draft.rows[0]!.text;
      for (const [piece, line] of pieces) {
        const offset = row.text.length;
        const respell = (symbol: string, at: number): string => {
          if (symbol !== same) return symbol === gap ? '-' : symbol === missing ? '?' : symbol;
          if (offset + at < model.length) return model[offset + at]!;
          throw new SeqError(
            'syntax',
            `${quote(same)} stands for the first row's residue, but there is none in column ${offset + at + 1}`,
            row.place,
          );
        };
        row.line = line;
        row.append(piece.replace(/[a-z]/i.test(gap + same) ? /./g : /[^A-Za-z]/g, respell), line);
      }
    }
    for (const [name, found] of Object.entries({ nseqs: draft.rows.length, ntaxa: draft.rows.length, nsites: draft.width })) {
      if (!settings.has(name) || Number(settings.get(name)) === found) continue;
      this.context.warn('length-mismatch', `the Format command gives ${name}=${settings.get(name)}, but there are ${found}`, {
        line: this.formatLine,
      });
    }
    if (this.labels) draft.mark('Label', this.labels.padEnd(draft.width, '_'), this.labelLine);
    if (draft.annotations.some(([name]) => name === 'Domain')) draft.layout = { domainColumns: draft.width };
  }

  private withoutComments(text: string): string {
    const isInRows = this.command === undefined && !text.startsWith('!');
    let kept = '';
    for (const part of text.split(/([[\]"])/)) {
      if (part === '"' && isInRows && this.depth === 0) this.isQuoted = !this.isQuoted;
      else if (this.isQuoted) continue;
      else if (part === '[') this.depth++;
      else if (this.depth === 0) kept += part;
      else if (part === ']') this.depth--;
    }
    return kept;
  }

  private readPart(text: string, number: number): void {
    if (isBlank(text)) return;
    if (this.command !== undefined || text[0] === '!') {
      this.command = this.command === undefined ? text.slice(1) : `${this.command}\n${text}`;
      if (this.state === 'old title') this.state = 'header';
      if (text.endsWith(';')) this.endCommand(this.command.slice(0, -1).trim(), number);
      return;
    }
    const [word, rest] = text[0] === '#' ? splitWord(text.slice(1)) : [undefined, text];
    if (word !== undefined) {
      this.state = 'rows';
      if (!this.rows.has(word))
        this.rows.set(word, { row: this.draft.addRow(word, number), pieces: [], length: 0, blockStart: 0 });
      this.current = this.rows.get(word)!;
      this.current.blockStart = this.current.length;
    }
    if (!this.current) throw unexpected('a command that starts with "!" or a name that starts with "#"', text, number);
    const residues = withoutSpace(rest);
    this.current.pieces.push([residues, number]);
    this.current.length += residues.length;
  }

  private endCommand(command: string, line: number): void {
    const { draft } = this;
    const word = /^[A-Za-z]*/.exec(command)![0];
    const name = word.slice(0, 1).toUpperCase() + word.slice(1).toLowerCase();
    const rest = command.slice(word.length).replace(/^\s*:/, '').trim();
    this.command = undefined;
    if (name === 'Label') this.addLabels(withoutSpace(rest), line);
    else if (name === 'Gene' || name === 'Domain')
      draft.annotations.push(['Domain', `${(this.current?.length ?? 0) + 1} ${wordsOf(command).join(' ')}`]);
    else if (name !== 'Format') for (const text of rest ? rest.split('\n') : []) draft.annotations.push([name, text]);
    else this.readFormat(rest, line);
  }

  /** Labels belong to the block above them, or to several if they are that long. `_` marks a site with none. */
  private addLabels(labels: string, line: number): void {
    const { blockStart = 0, length = 0 } = this.current ?? {};
    this.labels = this.labels.padEnd(Math.min(blockStart, length - labels.length), '_') + labels;
    this.labelLine = line;
  }

  private readFormat(text: string, line: number): void {
    this.formatLine = line;
    for (const setting of wordsOf(wordsOf(text).join(' ').replace(/ ?= ?/g, '='))) {
      const [name = '', value = ''] = setting.split('=');
      this.settings.set(name.toLowerCase(), value);
      if (name.toLowerCase() === 'codetable') this.draft.annotations.push(['CodeTable', value]);
    }
    const type = this.settings.get('datatype')?.toLowerCase() ?? '';
    if (type === 'distance') throw new SeqError('unsupported', 'expected sequences, found a table of distances', { line });
    this.draft.alphabet = Object.entries(ALPHABETS).find(([name]) => name === type)?.[1];
  }
}
