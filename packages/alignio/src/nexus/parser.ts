import { type Parser, SeqError } from '@seq/core';
import { lineParser } from '@seq/core/toolkit';
import { build, type Context } from '../reading/build.js';
import { Draft, unexpected } from '../reading/draft.js';
import { giveUp } from '../reading/sections.js';
import { wholeNumber } from '../reading/text.js';
import { CellRules } from './cells.js';
import { Extras } from './extras.js';
import { addRows, keyOf, MatrixReader, type Strip } from './matrix.js';
import { settingsOf, type Token, Tokenizer } from './tokens.js';

/** The commands of a block so far, by lower-case name. */
type Block = Map<string, Token[]>;

const KNOWN_COMMANDS = ['', 'title', 'link', 'dimensions', 'format', 'taxlabels'];

const titleOf = (block: Block): string | undefined => block.get('title')?.[1]?.text;

function transpose(columns: readonly Strip[]): Strip[] {
  const texts = columns.map(({ pieces }) => pieces.map(({ text }) => text).join(''));
  const { line, length } = columns[0]!;
  return Array.from({ length }, (_, row) => ({
    name: '',
    pieces: [{ text: texts.map((text) => text[row]).join(''), line }],
    length,
    line,
  }));
}

function readMatrix(tokens: Token[], block: Block, taxa: Block | undefined, lastLine: number, context: Context): Draft {
  const { line } = tokens[0]!;
  const dimensions = settingsOf(block.get('dimensions') ?? []);
  const rowCount = wholeNumber(dimensions.get('ntax') ?? settingsOf(taxa?.get('dimensions') ?? []).get('ntax'));
  const columnCount = wholeNumber(dimensions.get('nchar'));
  if (!(rowCount > 0 && columnCount > 0))
    throw new SeqError('syntax', 'expected DIMENSIONS with NTAX and NCHAR before MATRIX', { line });
  const format = settingsOf(block.get('format') ?? []);
  const isOn = (name: string): boolean => format.has(name) && format.get(name)!.toLowerCase() !== 'no';
  const rules = new CellRules(format, block.get('format')?.[0]?.line ?? line);
  const [isTransposed, hasLabels] = [isOn('transpose'), !isOn('nolabels') && (isOn('labels') || !format.has('labels'))];
  const counts = isTransposed
    ? ({ rowCount: columnCount, columnCount: rowCount, noun: 'column' } as const)
    : ({ rowCount, columnCount, noun: 'row' } as const);
  let strips = new MatrixReader(tokens, { ...counts, hasLabels, isInterleaved: isOn('interleave') }, rules, context).read(
    lastLine,
  );
  if (isTransposed) strips = transpose(strips);
  if (isTransposed || !hasLabels) {
    const labels = (block.get('taxlabels') ?? taxa?.get('taxlabels'))?.slice(1) ?? [];
    if (labels.length !== rowCount)
      throw new SeqError('missing-data', `expected TAXLABELS to name the ${rowCount} rows`, { line });
    strips = strips.map((strip, index) => ({ ...strip, name: labels[index]!.text }));
  }
  const draft = Object.assign(new Draft(), { id: titleOf(block), alphabet: rules.alphabet, hasStates: format.has('symbols') });
  addRows(draft, strips, rules);
  return draft;
}

/** Each DATA or CHARACTERS block gives an alignment. Other blocks are passed over, with a warning. */
export function createNexusParser(context: Context): Parser {
  const taxaByTitle = new Map<string, Block>();
  let latestTaxa: Block | undefined;
  let block: Block = new Map();
  let kind = '';
  let hasHeader = false;
  const extras = new Extras();
  const holdsData = (): boolean => kind === 'data' || kind === 'characters';

  function readCommand(words: Token[], line: number): void {
    const tokens = /^#nexus$/i.test(words[0]?.text ?? '') ? words.slice(1) : words;
    if (!hasHeader && tokens === words) throw unexpected('"#NEXUS"', words[0]?.text ?? ';', words[0]?.line ?? line);
    hasHeader = true;
    const name = tokens[0]?.text.toLowerCase() ?? '';
    if (name === 'begin') {
      [kind, block] = [tokens[1]?.text.toLowerCase() ?? '', new Map()];
      if (!holdsData() && kind !== 'taxa') extras.omitNamed('block', kind, tokens[0]!.line);
    } else if (name === 'end' || name === 'endblock') {
      if (holdsData()) context.reject(unexpected('a MATRIX in this block', name, line));
      if (kind === 'taxa') taxaByTitle.set(keyOf(titleOf(block) ?? ''), (latestTaxa = block));
      kind = '';
    } else if (name === 'matrix' && holdsData()) {
      const link = settingsOf(block.get('link') ?? []).get('taxa');
      try {
        const comments = extras.takeComments();
        const draft = readMatrix(tokens, block, (link && taxaByTitle.get(keyOf(link))) || latestTaxa, line, context);
        for (const comment of comments) draft.annotations.push(comment);
        context.emit(build(draft, context));
      } catch (error) {
        giveUp(error, context, line);
      }
      kind = '';
    } else if (holdsData() || kind === 'taxa') {
      if (!KNOWN_COMMANDS.includes(name)) extras.omitNamed('command', name, tokens[0]!.line);
      // FORMAT and DIMENSIONS may each come in several parts.
      const earlier = name === 'dimensions' || name === 'format' ? block.get(name) : undefined;
      if (earlier) for (const token of tokens.slice(1)) earlier.push(token);
      else block.set(name, tokens);
    } else if (!kind && name) extras.omitNamed('command', name, tokens[0]!.line);
  }

  function readComment(text: string, line: number, before: readonly Token[]): void {
    if (kind && kind !== 'taxa' && !holdsData()) return;
    if (before[0]?.text.toLowerCase() !== 'matrix') {
      for (const part of text.split('\n')) if (part.trim()) extras.keep(part.trim(), line);
      // A ruler or a count of columns says nothing that the rows do not.
    } else if (/\p{L}/u.test(text)) extras.omit('comments within a matrix', line);
  }

  const tokenizer = new Tokenizer(context.limits, readCommand, readComment);
  return lineParser(context, {
    line: (text, number) => tokenizer.line(text, number),
    end(line) {
      try {
        const rest = tokenizer.end();
        if (!hasHeader) readCommand(rest, line);
        const wanted = rest[0]?.text.toLowerCase() === 'matrix' ? 'a ";" after the matrix' : 'a MATRIX';
        if (holdsData()) throw new SeqError('truncated', `the file is cut short: expected ${wanted}`, { line });
        if (context.itemCount === 0)
          throw new SeqError('missing-data', 'expected a DATA or CHARACTERS block with a MATRIX', { line });
      } catch (error) {
        return giveUp(error, context, line);
      }
      extras.warn(context);
    },
  });
}
