import { grouped, printable } from '@seq/core/toolkit';
import { type FileDiff, pairsOf, type RecordPair } from '../records/file-diff.js';
import type { RecordDiff } from '../records/record-diff.js';
import type { FeatureStatus } from '../results.js';
import type { Item } from './items.js';
import type { Line, Tone } from './line.js';
import type { TextReportOptions } from './options.js';
import { outline, pairTitle } from './outline.js';
import { type Fact, fileSummary, STATUS_TONES } from './summary.js';

export const SIGNS: Record<FeatureStatus, string> = { changed: '~', lost: '-', gained: '+', shifted: '>', unchanged: '=' };

const CODES: Record<Tone, string> = { break: '', plain: '', quiet: '2', strong: '1', lost: '31', gained: '32', changed: '33' };
const MOST_EDITS = 50;

/** A line that holds a break starts with its indent. */
function painted(line: Line, color: boolean): string {
  const paint = (part: Line[number]): string => {
    const [tone, text] = typeof part === 'string' ? (['plain', part] as const) : part;
    if (tone === 'break') return `\n${line[0]}${text}`;
    return color && text && CODES[tone] ? `\x1b[${CODES[tone]}m${printable(text)}\x1b[0m` : printable(text);
  };
  return `${line.map(paint).join('').trimEnd()}\n`;
}

const factLines = (facts: readonly Fact[]): Line[] => facts.map(([label, line]) => [['strong', label.padEnd(10)], ...line]);
const indented = (lines: readonly Line[], indent: string = '  '): Line[] => lines.map((line) => [indent, ...line]);
const section = (heading: string, lines: readonly Line[], remark: string = ''): Line[] =>
  lines.length > 0
    ? [
        [],
        [
          ['strong', heading],
          ['quiet', remark],
        ],
        ...lines,
      ]
    : [];

function itemLines({ status, title, details }: Item): Line[] {
  return [
    [[STATUS_TONES[status], `${SIGNS[status]} `], ...title],
    ...indented(
      details.map(({ line }) => line),
      '    ',
    ),
  ];
}

function recordLines({ diff }: RecordPair, verbose: boolean): Line[] {
  const { summary, sweeps, edits, regroupings, sections, header } = outline(
    diff,
    verbose ? { text: Infinity, list: Infinity } : { text: 100, list: 3 },
  );
  const more: Line = [['quiet', `and ${grouped(edits.length - MOST_EDITS)} more, which --verbose lists`]];
  const listsAll = sections.some(([, items]) => items[0]!.status === 'unchanged');
  return [
    ...factLines(summary),
    ...section('Across the board', indented(sweeps), verbose ? '' : ' (not repeated below; --verbose lists them)'),
    ...section(
      'Sequence edits',
      indented(verbose || edits.length <= MOST_EDITS ? edits : [...edits.slice(0, MOST_EDITS), more]),
      ' (at old positions)',
    ),
    ...section('Split or fused', indented(regroupings)),
    ...sections
      .filter(([, items]) => verbose || listsAll || items[0]!.status !== 'shifted')
      .flatMap(([heading, items]) => section(heading, items.flatMap(itemLines))),
    ...section('Header', indented(header)),
  ];
}

/** The report for people: a summary, changes made across the board, then the features that changed and how. */
export function textReport(diff: FileDiff | RecordDiff, options: TextReportOptions = {}): string {
  const { oldName = 'old', newName = 'new', color = false, verbose = false } = options;
  const pairs = pairsOf(diff);
  const isSingle = pairs.length === 1 && pairs[0]!.pairedBy !== undefined;
  const listsFeatures = ({ diff }: RecordPair): boolean => diff.features().next().done !== true;
  const shown = pairs.filter((pair) => !pair.diff.identical || listsFeatures(pair));
  const lines: Line[] = [
    [
      ['lost', '--- '],
      ['strong', oldName],
    ],
    [
      ['gained', '+++ '],
      ['strong', newName],
    ],
  ];
  if (shown.length === 0) lines.push(['No differences.']);
  else if (!isSingle) lines.push(...factLines(fileSummary(pairs)));
  const blocks = shown.flatMap((pair, index): Line[] => {
    if (!pair.pairedBy) return index === 0 || shown[index - 1]!.pairedBy ? [[], pairTitle(pair)] : [pairTitle(pair)];
    return [...(isSingle ? [] : [[]]), ...factLines([['Record', pairTitle(pair)]]), ...recordLines(pair, verbose)];
  });
  return [...lines, ...blocks].map((line) => painted(line, color)).join('');
}
