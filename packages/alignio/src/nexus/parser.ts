import { type Parser, SeqError } from '@seq/core';
import { lineParser, quote } from '@seq/core/toolkit';
import { build, type Context } from '../reading/build.js';
import { type Draft, unexpected } from '../reading/draft.js';
import { giveUp } from '../reading/sections.js';
import { type Block, readMatrix, titleOf } from './data-block.js';
import { Extras, ID_COMMENT } from './extras.js';
import { SetList, splitSetCommand } from './sets.js';
import { keyOf, settingsOf, type Token, Tokenizer } from './tokens.js';

const KNOWN_COMMANDS = ['', 'title', 'link', 'dimensions', 'format', 'taxlabels'];
/** The blocks that may hold character sets. */
const SET_BLOCKS = ['sets', 'assumptions', 'mrbayes', 'paup'];

/** Takes a file's commands in turn. Character sets follow their matrix, so each alignment waits until no more can come. */
class CommandReader {
  private readonly taxaByTitle: Map<string, Block> = new Map();
  private latestTaxa?: Block;
  private block: Block = new Map();
  /** The name of the open block, or nothing once its matrix has been read. */
  private kind: string = '';
  private hasHeader: boolean = false;
  private readonly extras: Extras = new Extras();
  private readonly waiting: { draft: Draft; sets: SetList; line: number }[] = [];

  constructor(
    private readonly context: Context,
    private readonly dots: string,
  ) {}

  private get holdsData(): boolean {
    return this.kind === 'data' || this.kind === 'characters';
  }

  command(words: Token[], line: number): void {
    const tokens = /^#nexus$/i.test(words[0]?.text ?? '') ? words.slice(1) : words;
    if (!this.hasHeader && tokens === words) throw unexpected('"#NEXUS"', words[0]?.text ?? ';', words[0]?.line ?? line);
    if (tokens !== words) this.release();
    this.hasHeader = true;
    const name = tokens[0]?.text.toLowerCase() ?? '';
    if (name === 'begin') this.begin(tokens);
    else if (name === 'end' || name === 'endblock') this.endBlock(name, line);
    else if (name === 'matrix' && this.holdsData) this.matrix(tokens, line);
    else if (name === 'charset' && !this.holdsData) this.characterSet(tokens);
    else if (name) this.note(name, tokens);
  }

  comment(text: string, line: number, before: readonly Token[]): void {
    if (this.kind && this.kind !== 'taxa' && !this.holdsData) return;
    if (before[0]?.text.toLowerCase() !== 'matrix') {
      for (const part of text.split('\n')) if (part.trim()) this.extras.keep(part.trim(), line);
      // A ruler or a count of columns says nothing that the rows do not.
    } else if (/\p{L}/u.test(text)) this.extras.omit('comments within a matrix', line);
  }

  /** `rest` are the words after the last semicolon. */
  end(rest: Token[], line: number): void {
    if (!this.hasHeader) this.command(rest, line);
    if (rest[0]?.text.toLowerCase() === 'charset') this.extras.omit('a character set that has no ";"', line);
    this.release();
    const wanted = rest[0]?.text.toLowerCase() === 'matrix' ? 'a ";" after the matrix' : 'a MATRIX';
    if (this.holdsData) throw new SeqError('truncated', `the file is cut short: expected ${wanted}`, { line });
    if (this.context.itemCount === 0)
      throw new SeqError('missing-data', 'expected a DATA or CHARACTERS block with a MATRIX', { line });
  }

  warnOfExtras(): void {
    this.extras.warn(this.context);
  }

  /** Hands over the alignments that were waiting. */
  release(): void {
    for (const { draft, sets, line } of this.waiting.splice(0)) {
      try {
        this.context.emit(build(Object.assign(draft, { characterSets: sets.toArray() }), this.context));
      } catch (error) {
        giveUp(error, this.context, line);
      }
    }
  }

  private begin(tokens: readonly Token[]): void {
    [this.kind, this.block] = [tokens[1]?.text.toLowerCase() ?? '', new Map()];
    // A DATA block starts afresh. After another CHARACTERS block, a set can still name an earlier one that has a title.
    if (this.kind === 'data' || (this.holdsData && !this.waiting.some(({ draft }) => draft.id))) this.release();
    if (!this.holdsData && this.kind !== 'taxa' && !SET_BLOCKS.includes(this.kind))
      this.extras.omitNamed('block', this.kind, tokens[0]!.line);
  }

  private endBlock(name: string, line: number): void {
    if (this.holdsData) this.reject(unexpected('a MATRIX in this block', name, line), line);
    if (this.kind === 'taxa') this.taxaByTitle.set(keyOf(titleOf(this.block) ?? ''), (this.latestTaxa = this.block));
    this.kind = '';
  }

  /** Keeps a command that a later one may need, and names it as lost unless it is understood. */
  private note(name: string, tokens: Token[]): void {
    const { kind, block } = this;
    if (kind && kind !== 'taxa' && !this.holdsData && !SET_BLOCKS.includes(kind)) return;
    if (!kind || !KNOWN_COMMANDS.includes(name)) this.extras.omitNamed('command', name, tokens[0]!.line);
    // FORMAT and DIMENSIONS may each come in several parts.
    const earlier = name === 'dimensions' || name === 'format' ? block.get(name) : undefined;
    if (earlier) for (const token of tokens.slice(1)) earlier.push(token);
    else block.set(name, tokens);
  }

  private matrix(tokens: Token[], line: number): void {
    const { block } = this;
    const link = settingsOf(block.get('link') ?? []).get('taxa');
    const taxa = (link && this.taxaByTitle.get(keyOf(link))) || this.latestTaxa;
    const comments = this.extras.takeComments();
    this.kind = '';
    try {
      const draft = readMatrix({ tokens, lastLine: line, block, taxa }, this.dots, this.context);
      for (const comment of comments) {
        if (draft.id === undefined && comment[1].startsWith(ID_COMMENT)) draft.id = comment[1].slice(ID_COMMENT.length);
        else draft.annotations.push(comment);
      }
      const sets = new SetList(draft.width);
      sets.label(block.get('charlabels')?.slice(1) ?? []);
      this.waiting.push({ draft, sets, line });
    } catch (error) {
      this.reject(error, line);
    }
  }

  /** A set is about the matrix that it or its block names, or else about the latest. */
  private characterSet(tokens: readonly Token[]): void {
    const { line } = tokens[0]!;
    try {
      const command = splitSetCommand(tokens);
      const title = command.matrix ?? settingsOf(this.block.get('link') ?? []).get('characters');
      const target = this.waiting.findLast(({ draft }) => !title || keyOf(draft.id ?? '') === keyOf(title));
      if (!target) throw new SeqError('not-found', 'its matrix does not come just before it');
      target.sets.add(command);
      if (this.kind === 'mrbayes') target.draft.layout = { ...target.draft.layout, setsBlock: 'mrbayes' };
    } catch (error) {
      if (!(error instanceof SeqError)) throw error;
      const name = quote(tokens[tokens[1]?.text === '*' ? 2 : 1]?.text ?? '');
      this.context.warnOfFile('data-loss', `the character set ${name} is left out: ${error.reason}`, { line });
    }
  }

  private reject(error: unknown, line: number): void {
    this.release();
    giveUp(error, this.context, line);
  }
}

/** Each DATA or CHARACTERS block gives an alignment, with its character sets. All else is passed over, with a warning. */
export function createNexusParser(context: Context, dots: string): Parser {
  const reader = new CommandReader(context, dots);
  const tokenizer = new Tokenizer(context.limits, reader.command.bind(reader), reader.comment.bind(reader));
  /** A fault in what follows a matrix must not cost the alignment. */
  function releasing(step: () => void): void {
    try {
      step();
    } catch (error) {
      reader.release();
      throw error;
    }
  }
  const lines = lineParser(context, {
    line: (text, number) => tokenizer.line(text, number),
    end(line) {
      try {
        releasing(() => reader.end(tokenizer.end(), line));
      } catch (error) {
        return giveUp(error, context, line);
      }
      reader.warnOfExtras();
    },
  });
  return { push: (bytes) => releasing(() => lines.push(bytes)), end: () => lines.end() };
}
