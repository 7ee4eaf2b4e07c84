import { type Parser, SeqError } from '@seq/core';
import type { Context } from '../reading/build.js';
import { cutShort, type Draft, unexpected } from '../reading/draft.js';
import { NumberedRow } from '../reading/numbered.js';
import { type Section, sectionParser } from '../reading/sections.js';
import { isBlank, splitWord, wholeNumber, wordsOf } from '../reading/text.js';

interface Party {
  /** The lines of its title. */
  readonly title: string[];
  length?: number;
  names?: [id: string, description: string];
}

/** The two sequences that the next alignments are between. */
interface Report {
  query?: Party;
  subject?: Party;
  /** The one whose title is still being read. */
  open?: Party;
}

const isScore = (text: string): boolean => /^ ?Score ?=/.test(text);
const isTitle = (text: string): boolean => /^(Query=|Subject=|>)/.test(text);

/** In a query-anchored report a line of the query, with its positions, comes where a pairwise one has its first hit. */
function refuseAnchored(text: string, line: number): void {
  const [, from, residues = '', to] = /^\S+ +(\d+) +([A-Za-z*-]+) +(\d+)\s*$/.exec(text) ?? [];
  const span = Math.abs(Number(to) - Number(from)) + 1;
  if (![1, 3].includes(span / residues.replaceAll('-', '').length)) return;
  const reason = 'expected a pairwise report, found a query-anchored one; run BLAST with -outfmt 0 (-m 0 in old versions)';
  throw new SeqError('unsupported', reason, { line });
}

function readTitles(report: Report, text: string): void {
  const length = /^\s*(?:\(([\d,]+) letters\)|Length ?= ?([\d,]+))/.exec(text);
  if (isTitle(text)) {
    report.open = { title: [text.replace(/^(Query=|Subject=|>)/, '').trim()] };
    report[text[0] === 'Q' ? 'query' : 'subject'] = report.open;
  } else if (report.open && length) {
    report.open.length = wholeNumber((length[1] ?? length[2]!).replaceAll(',', '')) || undefined;
    report.open = undefined;
  } else report.open?.title.push(text.trim());
}

/** One high-scoring pair, from its "Score" line on. */
function pairSection(draft: Draft, report: Report): Section {
  let rows: NumberedRow[] | undefined;
  let [length, count, hasBegun] = [NaN, 0, false];

  function begin(line: number): NumberedRow[] {
    report.open = undefined;
    return [report.query, report.subject].map((party, index) => {
      const [id, description] = party ? (party.names ??= splitWord(party.title.join(' '))) : ['', ''];
      return new NumberedRow(Object.assign(draft.addRow(id || (index === 0 ? 'Query' : 'Sbjct'), line), { description }));
    });
  }

  function readFigures(text: string): void {
    for (const figure of text.split(', ')) {
      const at = figure.indexOf('=');
      const [name, value] = [figure.slice(0, at).trim(), figure.slice(at + 1).trim()];
      if (at > 0) draft.annotations.push([name, value]);
      if (name === 'Identities') length = Number(/\/(\d+)/.exec(value)?.[1]);
      if (name === 'Positives' || name === 'Frame') draft.alphabet = 'protein';
      if (name === 'Strand') draft.alphabet = 'nucleotide';
    }
  }

  function readResidues(row: NumberedRow, text: string, line: number): void {
    // A long position may touch the residues, and a line of only gaps has no positions.
    const match = /^(\d*) ?([^\d ]+) ?(\d*)$/.exec(wordsOf(text.slice(6)).join(' '));
    const hasNumbers = match && ((match[1] && match[3]) || !/[^-]/.test(match[2]!));
    if (!hasNumbers || !text.startsWith(count++ % 2 === 0 ? 'Query' : 'Sbjct'))
      throw unexpected('"Query" and "Sbjct" lines in turn, each with a start, residues and an end', text, line, row.row.name);
    row.add(match[2]!, Number(match[1]), Number(match[3]), line);
  }

  return {
    endsBefore: (text) => hasBegun && (isScore(text) || isTitle(text)),
    line(text, line) {
      if (isBlank(text)) return;
      hasBegun ||= isScore(text);
      if (!hasBegun && !report.open) refuseAnchored(text, line);
      if (!hasBegun) return readTitles(report, text);
      rows ??= begin(line);
      if (/^(Query|Sbjct)[: ]/.test(text)) readResidues(rows[count % 2]!, text, line);
      else if (count === 0) readFigures(text);
    },
    finish(line) {
      if (!rows && !report.query)
        throw new SeqError('syntax', 'expected a BLAST report, with a line that starts "Query="', { line });
      if (!rows) return;
      if (count === 0 || count % 2 === 1 || draft.width < length) throw cutShort('more "Query" and "Sbjct" lines', line, draft);
      rows.forEach((row, index) => {
        row.finish(draft.alphabet === 'protein');
        row.row.range = { ...row.row.range, sourceLength: (index === 0 ? report.query : report.subject)?.length };
      });
    },
  };
}

export function createBl2seqParser(context: Context): Parser {
  const report: Report = {};
  return sectionParser(context, (draft) => pairSection(draft, report));
}
