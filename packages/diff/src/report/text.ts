import { grouped, plural, printable } from '@seq/core/toolkit';
import type { AnyDiff } from '../records/results.js';
import type { FeatureStatus } from '../results.js';
import { listed } from '../words.js';
import { type Shown, withinBudget } from './budget.js';
import { type ItemSetting, mergedDetails } from './details.js';
import { titleOf } from './items.js';
import type { Line, Tone } from './line.js';
import type { TextReportOptions } from './options.js';
import { HEADINGS, outline, type Section } from './outline.js';
import { type Scene, sceneOf } from './scene.js';
import { notCompared, STATUS_TONES } from './summary.js';

export const SIGNS: Record<FeatureStatus, string> = { changed: '~', lost: '-', gained: '+', shifted: '>', unchanged: '=' };

const CODES: Record<Tone, string> = { break: '', plain: '', quiet: '2', strong: '1', lost: '31', gained: '32', changed: '33' };
const HOW_TO_SEE_ALL =
  'Only the worst and largest are shown. --verbose lists all, and --format html or tsv gives them to search.';

/** A line that holds a break starts with its indent. */
function painted(line: Line, color: boolean): string {
  const paint = (part: Line[number]): string => {
    const [tone, text] = typeof part === 'string' ? (['plain', part] as const) : part;
    if (tone === 'break') return `\n${line[0]}${text}`;
    return color && text && CODES[tone] ? `\x1b[${CODES[tone]}m${printable(text)}\x1b[0m` : printable(text);
  };
  return `${line.map(paint).join('').trimEnd()}\n`;
}

function entryLines(entry: Section['entries'][number], setting: ItemSetting, most: number = Infinity): Line[] {
  if ('line' in entry) return [['  ', ...entry.line()]];
  const { status, members } = entry.item;
  const details = mergedDetails(members, setting).map(({ line }): Line => ['    ', ...line]);
  const rest: Line = ['    ', ['quiet', `and ${plural(details.length - most + 1, 'more change')}`]];
  return [
    [[STATUS_TONES[status], `${SIGNS[status]} `], ...titleOf(entry.item, setting)],
    ...(details.length > most ? [...details.slice(0, most - 1), rest] : details),
  ];
}

/** Pads the place with which each line starts, after its indent. */
function inColumns(lines: readonly Line[]): Line[] {
  const width = lines.reduce((widest, line) => Math.max(widest, line[1]!.length), 0);
  return lines.map((line) => line.with(1, String(line[1]).padEnd(width)));
}

function sectionLines({ name, entries }: Section, shown: Shown, verbose: boolean): Line[] {
  const remarks = [
    shown.length < entries.length && `${grouped(shown.length)} of ${grouped(entries.length)}`,
    (name === 'edits' || name === 'rearrangements') && 'at old positions',
    name === 'sweeps' && !verbose && 'not repeated below; --verbose lists them',
  ].filter(Boolean);
  const heading: Line = [
    ['strong', HEADINGS[name]],
    ['quiet', remarks.length > 0 ? ` (${remarks.join(', ')})` : ''],
  ];
  return [[], heading, ...(name === 'edits' ? inColumns(shown.flat()) : shown.flat())];
}

function bodyLines(scene: Scene, verbose: boolean): Line[] {
  const { summary, sections, setting } = outline(scene, verbose ? { text: Infinity, list: Infinity } : { text: 100, list: 3 });
  const shown =
    verbose || scene.listsUnchanged
      ? sections.map(({ entries }) => entries.map((entry) => entryLines(entry, setting)))
      : withinBudget(sections, (entry, most) => entryLines(entry, setting, most));
  const isCut = sections.some(({ entries }, at) => shown[at]!.length < entries.length);
  return [
    ...summary.map(([label, line]): Line => [['strong', label.padEnd(10)], ...line]),
    ...sections.flatMap((section, at) => sectionLines(section, shown[at]!, verbose)),
    ...(isCut ? [[], [['quiet', HOW_TO_SEE_ALL]] as const] : []),
  ];
}

function noDifferences(scene: Scene): Line[] {
  const skipped = listed(notCompared(scene), 10);
  return [['No differences.'], ...(skipped ? [[`Not compared, since the two formats do not hold them alike: ${skipped}`]] : [])];
}

/** The report for people: a summary, then the changes, the worst first. Unless it is verbose, it fits a few screens. */
export function textReport(diff: AnyDiff, options: TextReportOptions = {}): string {
  const { oldName = 'old', newName = 'new', color = false, verbose = false } = options;
  const scene = sceneOf(diff);
  const lines: Line[] = [
    [
      ['lost', '--- '],
      ['strong', oldName],
    ],
    [
      ['gained', '+++ '],
      ['strong', newName],
    ],
    ...(diff.identical && !scene.listsUnchanged ? noDifferences(scene) : bodyLines(scene, verbose)),
  ];
  return lines.map((line) => painted(line, color)).join('');
}
