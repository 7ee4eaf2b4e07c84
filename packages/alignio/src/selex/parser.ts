import { quote } from '@seq/core/toolkit';
import { Blocks } from '../reading/blocks.js';
import { checkSize, type Context } from '../reading/build.js';
import { type Draft, type RowDraft, unexpected } from '../reading/draft.js';
import type { Section } from '../reading/sections.js';
import { splitWord, wordsOf } from '../reading/text.js';
import { COLUMN_TAGS, ROW_TAGS } from './tags.js';

interface BlockLine {
  readonly label: string;
  readonly text: string;
  /** Where the text starts in its line. */
  readonly offset: number;
  readonly number: number;
}

/** `#=SQ name weight source accession start..stop:length description`, where `-` and 0 mean unknown. */
function describeRow(row: RowDraft, text: string): void {
  const [, weight = '1', source = '-', accession = '-', place = '', ...description] = wordsOf(text);
  if (Number(weight) !== 1 && weight !== '-') row.annotate('WT', weight);
  if (source !== '-') row.annotate('source', source);
  if (accession !== '-') row.accession = accession;
  if (description.join() !== '-') row.description = description.join(' ');
  const [from = 0, to = 0, length] = /^(\d{1,15})\.\.(\d{1,15}):+(\d{1,15})$/.exec(place)?.slice(1).map(Number) ?? [];
  const suffix = /\/\d+-\d+$/.exec(row.name)?.[0];
  if (!from || !to || (suffix && (suffix !== `/${from}-${to}` || suffix === row.name))) return;
  if (suffix) Object.assign(row, { name: row.name.slice(0, -suffix.length), layout: { showsRange: true } });
  row.range = {
    start: Math.min(from, to),
    end: Math.max(from, to),
    strand: from > to ? -1 : 1,
    positionsPerResidue: Math.abs(to - from) + 1 === 3 * row.residueCount ? 3 : 1,
    sourceLength: length || undefined,
  };
}

export function selexSection(draft: Draft, context: Context): Section {
  const blocks = new Blocks(draft, context);
  const described = new Map<string, { text: string; line: number }>();
  let lines: BlockLine[] = [];
  let columns = 0;

  /** A blank is a gap, so a block spans from its leftmost character to its rightmost. */
  function endBlock(): void {
    const filled = lines.filter(({ text }) => text);
    // Even rows that each follow their name after one space or tab were not laid out by column.
    const isLoose = filled.every((line) => line.text.length === filled[0]!.text.length && line.offset === line.label.length + 1);
    const left = filled.reduce((least, { offset }) => Math.min(least, offset), Infinity);
    const indentOf = ({ text, offset }: BlockLine): number => (isLoose || !text ? 0 : offset - left);
    const width = filled.reduce((most, line) => Math.max(most, indentOf(line) + line.text.length), 0);
    checkSize(context, lines.length, (columns += width), lines[0]?.number ?? 1);
    let row: RowDraft | undefined;
    for (const line of lines) {
      const { label, number } = line;
      const text = (' '.repeat(indentOf(line)) + line.text).padEnd(width);
      const marks = (): string => text.replace(/\s/g, '.');
      if (label[0] !== '#') row = blocks.add(label, text.replace(/[ _]/g, '-'), number);
      else if (label in COLUMN_TAGS) draft.mark(COLUMN_TAGS[label]!, marks(), number, blocks.start);
      else if (row) row.mark(ROW_TAGS[label]!, marks(), number, blocks.start);
      else throw unexpected('a row before its annotation', label, number);
    }
    blocks.endBlock();
    lines = [];
  }

  return {
    endsBefore: (text) => draft.id !== undefined && columns + lines.length > 0 && /^#=ID\s/.test(text),
    line(line, number) {
      const [label, text] = splitWord(line);
      if (!label) endBlock();
      else if (label[0] !== '#' || label in COLUMN_TAGS || label in ROW_TAGS)
        lines.push({ label, text, offset: line.trimEnd().length - text.length, number });
      else if (label === '#=SQ') described.set(splitWord(text)[0], { text, line: number });
      else if (label === '#=ID') draft.id = text;
      else if (/^#=\w+$/.test(label)) draft.annotations.push([label.slice(2), text]);
      else if (line.trim() !== '#') draft.annotations.push(['comment', line.trim().slice(1).trim()]);
    },
    finish(number) {
      endBlock();
      if (draft.rows.length === 0) throw unexpected('at least one row', '', number);
      for (const row of draft.rows) {
        const text = described.get(row.name)?.text;
        described.delete(row.name);
        if (text) describeRow(row, text);
      }
      for (const [name, { line }] of described)
        context.warn('data-loss', `the #=SQ line for ${quote(name)} is left out: no row has that name`, { line });
    },
  };
}
