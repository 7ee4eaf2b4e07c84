import { printable } from '@seq/core/toolkit';
import { diffMap } from '@seq/plot';
import { type FileDiff, pairsOf, type RecordPair } from '../records/file-diff.js';
import type { RecordDiff } from '../records/record-diff.js';
import type { FeatureStatus } from '../results.js';
import type { Item } from './items.js';
import type { Line } from './line.js';
import type { ReportOptions } from './options.js';
import { type Outline, outline, pairTitle } from './outline.js';
import { SCRIPT, STYLE } from './page.js';
import { type Fact, fileSummary, STATUS_TONES } from './summary.js';
import { SIGNS } from './text.js';

/** A draft assembly has thousands of contigs, and each picture takes tens of kilobytes. */
const MOST_PICTURES = 50;
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

const escaped = (text: string): string => printable(text).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

const markup = (line: Line): string =>
  line
    .map((part) =>
      typeof part === 'string'
        ? escaped(part)
        : part[0] === 'break'
          ? '<br>→ '
          : `<span class="${part[0]}">${escaped(part[1])}</span>`,
    )
    .join('');

const facts = (list: readonly Fact[]): string =>
  `<dl>${list.map(([label, line]) => `<dt>${label}</dt><dd>${markup(line)}</dd>`).join('')}</dl>\n`;

function rows(heading: string, lines: readonly Line[]): string {
  const list = lines.map((line) => `<li class="row">${markup(line)}</li>\n`).join('');
  return list && `<section class="overview"><h3>${heading}</h3><ul>\n${list}</ul></section>\n`;
}

function itemMarkup({ status, types, title, details, isSwept }: Item, typeNumbers: ReadonlyMap<string, number>): string {
  const data = `data-status="${status}" data-types="${types.map((type) => typeNumbers.get(type)).join(' ')}"`;
  const heading = markup([[STATUS_TONES[status], `${SIGNS[status]} `], ...title]);
  const list = details.map((detail) => `<li${detail.isSwept ? ' class="swept"' : ''}>${markup(detail.line)}</li>`).join('');
  return `<div class="item${isSwept ? ' swept' : ''}" ${data}><div class="title">${heading}</div>${list && `<ul>${list}</ul>`}</div>\n`;
}

function filterForm(items: readonly Item[], typeNumbers: ReadonlyMap<string, number>, hasSweeps: boolean): string {
  const present = new Set(items.map(({ status }) => status));
  const boxes = (Object.keys(STATUS_TONES) as FeatureStatus[])
    .filter((status) => present.has(status))
    .map((status) => `<label><input type="checkbox" name="status" value="${status}" checked> ${status}</label>`);
  const types = [...typeNumbers].map(([type, number]) => `<option value="${number}">${escaped(type)}</option>`);
  return `<form hidden role="search">
<input type="search" name="words" placeholder="Find a gene, tag or word" aria-label="Find a gene, tag or word">
<select name="type" aria-label="Feature type"><option value="">All types</option>${types.join('')}</select>
${boxes.join('\n')}${hasSweeps ? '\n<label><input type="checkbox" name="swept"> across the board</label>' : ''}
<output name="count" aria-live="polite"></output></form>\n`;
}

function picture({ diff }: RecordPair): string {
  const features = [...diff.features({ includeAll: true })];
  return features.length > 0 ? `<div class="overview">${diffMap(diff.old, diff.new, features, { width: 1100 })}</div>` : '';
}

function recordMarkup(
  pair: RecordPair,
  parts: Outline | undefined,
  isDrawn: boolean,
  typeNumbers: ReadonlyMap<string, number>,
): string {
  const title = `<h2>${markup(pairTitle(pair))}</h2>\n`;
  if (!parts) return title;
  const sections = parts.sections.map(([heading, items]) => {
    const list = items.map((item) => itemMarkup(item, typeNumbers)).join('');
    return `<section class="items"><h3>${heading} <span class="quiet"></span></h3>\n${list}</section>\n`;
  });
  return [
    title,
    facts(parts.summary),
    isDrawn ? picture(pair) : '',
    rows('Across the board', parts.sweeps),
    rows('Sequence edits, at old positions', parts.edits),
    rows('Split or fused', parts.regroupings),
    sections.join(''),
    rows('Header', parts.header),
  ].join('');
}

/** A whole page that needs no other file and no network: the summary, a map, and the changes, with filters. */
export function htmlReport(diff: FileDiff | RecordDiff, { oldName = 'old', newName = 'new' }: ReportOptions = {}): string {
  const pairs = pairsOf(diff);
  const isSingle = pairs.length === 1 && pairs[0]!.pairedBy !== undefined;
  const shown = pairs.filter((pair) => isSingle || !pair.diff.identical || !pair.diff.features().next().done);
  const outlines = shown.map((pair) => pair.pairedBy && outline(pair.diff, { text: 1000, list: Infinity }));
  const items = outlines.flatMap((parts) => parts?.sections.flatMap(([, list]) => list) ?? []);
  const typeNumbers = new Map([...new Set(items.flatMap(({ types }) => types))].sort().map((type, index) => [type, index]));
  const title = escaped(`${oldName} → ${newName}`);
  return [
    `<!doctype html>\n<html lang="en"><head><meta charset="utf-8">\n<meta http-equiv="Content-Security-Policy" content="${POLICY}">\n`,
    `<meta name="viewport" content="width=device-width, initial-scale=1">\n<title>${title}</title>\n<style>${STYLE}</style></head>\n`,
    `<body><h1>${title}</h1>\n`,
    diff.identical ? '<p>No differences.</p>\n' : '',
    items.length > 0
      ? filterForm(
          items,
          typeNumbers,
          outlines.some((parts) => parts?.sweeps.length),
        )
      : '',
    isSingle ? '' : facts(fileSummary(pairs)),
    shown.map((pair, index) => recordMarkup(pair, outlines[index], index < MOST_PICTURES, typeNumbers)).join(''),
    items.length > 0 ? `<script>${SCRIPT}</script>\n` : '',
    '</body></html>\n',
  ].join('');
}
