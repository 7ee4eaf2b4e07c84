import { grouped, printable } from '@seq/core/toolkit';
import type { AnyDiff } from '../records/results.js';
import type { FeatureStatus } from '../results.js';
import { type ItemSetting, mergedDetails } from './details.js';
import { type Item, titleOf, typesOf } from './items.js';
import type { Entry, Line } from './line.js';
import { mapsOf } from './map.js';
import type { ReportOptions } from './options.js';
import { byWeight, HEADINGS, outline, type Section } from './outline.js';
import { SCRIPT, STYLE } from './page.js';
import { sceneOf } from './scene.js';
import { type Fact, STATUS_TONES } from './summary.js';
import { SIGNS } from './text.js';

/** A longer list shows its heaviest rows, and the rest on request. */
const MOST_OPEN_ROWS = 15;
/** Two strains differ by more edits than a page can hold. */
const MOST_ROWS = 5000;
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

function rows(heading: string, entries: readonly Entry[]): string {
  const list = (some: readonly Entry[]): string =>
    `<ul>\n${some.map((entry) => `<li class="row">${markup(entry.line())}</li>\n`).join('')}</ul>`;
  const section = (body: string): string =>
    `<section class="overview"><h3>${heading} <span class="quiet">${grouped(entries.length)}</span></h3>${body}</section>\n`;
  if (entries.length <= 2 * MOST_OPEN_ROWS) return section(list(entries));
  const ranked = entries.toSorted(byWeight);
  const kept = new Set(ranked.slice(MOST_OPEN_ROWS, MOST_ROWS));
  const remark = entries.length > MOST_ROWS ? `; the TSV report has all ${grouped(entries.length)}` : '';
  const rest = `<summary>${grouped(kept.size)} more${remark}</summary>${list(entries.filter((entry) => kept.has(entry)))}`;
  return section(`${list(ranked.slice(0, MOST_OPEN_ROWS))}<details>${rest}</details>`);
}

function itemMarkup(item: Item, setting: ItemSetting, typeNumbers: ReadonlyMap<string, number>): string {
  const { status, members, isSwept } = item;
  const [types, title, details] = [typesOf(item, setting), titleOf(item, setting), mergedDetails(members, setting)];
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

const itemsIn = ({ entries }: Section): Item[] => entries.flatMap((entry) => ('item' in entry ? entry.item : []));

function sectionMarkup(section: Section, setting: ItemSetting, typeNumbers: ReadonlyMap<string, number>): string {
  const { name, entries } = section;
  const list = itemsIn(section).map((item) => itemMarkup(item, setting, typeNumbers));
  if (list.length > 0)
    return `<section class="items"><h3>${HEADINGS[name]} <span class="quiet"></span></h3>\n${list.join('')}</section>\n`;
  const remark = name === 'edits' || name === 'rearrangements' ? ', at old positions' : '';
  return rows(
    HEADINGS[name] + remark,
    entries.filter((entry) => 'line' in entry),
  );
}

/** A whole page that needs no other file and no network: the summary, a map, and the changes, with filters. */
export function htmlReport(diff: AnyDiff, { oldName = 'old', newName = 'new' }: ReportOptions = {}): string {
  const { summary, sections, setting } = outline(sceneOf(diff), { text: 1000, list: Infinity });
  const items = sections.flatMap(itemsIn);
  const typeNumbers = new Map(
    [...new Set(items.flatMap((item) => typesOf(item, setting)))].sort().map((type, index) => [type, index]),
  );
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
          sections.some(({ name }) => name === 'sweeps'),
        )
      : '',
    facts(summary),
    ...mapsOf(setting, { width: 1100 }).map((svg) => `<div class="overview">${svg}</div>`),
    ...sections.map((section) => sectionMarkup(section, setting, typeNumbers)),
    items.length > 0 ? `<script>${SCRIPT}</script>\n` : '',
    '</body></html>\n',
  ].join('');
}
