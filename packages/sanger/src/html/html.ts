import { grouped } from '@seq/core/toolkit';
import { chromatogram } from '@seq/plot';
import { type ReportOptions, titleOf } from '../report/options.js';
import { summaryOf } from '../report/summary.js';
import {
  cautionText,
  changeText,
  effectTexts,
  evidenceText,
  findingsOf,
  isVariant,
  placeText,
  readText,
  stretchText,
} from '../report/words.js';
import type { Interruption, Variant, Verification } from '../results.js';
import { drawLineup } from './lineup.js';
import { drawMaps } from './maps.js';
import { escaped, tag, WIDTH } from './markup.js';
import { PAGE_STYLE, STYLE } from './style.js';

type Difference = Variant | Interruption;

const MOST_LISTED = 40;
/** Differences within this many bases share a picture. */
const NEIGHBOURHOOD = 12;
/** A page with more pictures than this is too slow to open. */
const MOST_PICTURES = 500;
const MOST_UNUSED_TRACES = 12;
const UNUSED_CALLS_SHOWN = 240;
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";
const KEY =
  'Reads are shown on the reference’s strand. The bar over a call is its quality, orange below 20. Pale calls are trimmed or not aligned.';

/** The HTML report in two parts, to show inside another page. */
export interface HtmlParts {
  /** One element. It has no script, no id and no inline style, so a strict Content Security Policy allows it. */
  readonly markup: string;
  /** Its style sheet, which applies to nothing else. */
  readonly style: string;
}

function neighbourhoods(findings: readonly Difference[]): Difference[][] {
  const groups: Difference[][] = [];
  for (const finding of findings) {
    const first = groups.at(-1)?.[0];
    const isLong = [first, finding].some(
      (one) => one && isVariant(one) && Math.max(one.ref.length, one.alt.length) > NEIGHBOURHOOD,
    );
    if (!isLong && first?.reference === finding.reference && finding.position - first.position <= NEIGHBOURHOOD)
      groups.at(-1)!.push(finding);
    else groups.push([finding]);
  }
  return groups;
}

function describe(result: Verification, finding: Difference): string {
  const caution = cautionText(finding);
  const effects = isVariant(finding) ? effectTexts(finding).map((effect) => ` · in ${effect}`) : [];
  const title = tag(
    'b',
    { class: finding.confident ? 'bad' : 'unsure' },
    escaped(`${placeText(result, finding)} ${changeText(finding)}`),
  );
  return `<p>${title}${escaped(effects.join(''))}<br><span class="quiet">${escaped(evidenceText(result, finding) + (caution && `; ${caution}`))}</span></p>`;
}

function differences(result: Verification, confident: boolean): string {
  const groups = neighbourhoods(findingsOf(result).filter((finding) => finding.confident === confident));
  if (groups.length === 0) return '';
  const articles = groups.map((group, index) => {
    const picture = index < MOST_PICTURES ? `<figure>${drawLineup(result, group)}</figure>` : '';
    return `<article>${group.map((finding) => describe(result, finding)).join('')}${picture}</article>\n`;
  });
  const limit = groups.length > MOST_PICTURES ? ` Only the first ${grouped(MOST_PICTURES)} places are drawn.` : '';
  return `<h2>${confident ? 'Confident' : 'Doubtful'} differences</h2><p class="quiet">${KEY}${limit}</p>\n${articles.join('')}`;
}

function readTable(result: Verification): string {
  const rows = result.reads.map((read) => {
    const cells = [read.name, read.placed ? stretchText(result, read) : 'not used', readText(read)];
    return tag('tr', { class: read.placed ? undefined : 'bad' }, cells.map((cell) => `<td>${escaped(cell)}</td>`).join(''));
  });
  return `<h2>Reads</h2><table><tr><th>Read</th><th>Reach</th><th>Details</th></tr>\n${rows.join('\n')}</table>\n`;
}

/** The start of each trace that was not used, so that the reader can see why. */
function unusedTraces({ reads, records }: Verification): string {
  const unused = records.reads.flatMap((record, index) =>
    !reads[index]!.placed && record.trace?.sampleCount ? { record, name: reads[index]!.name } : [],
  );
  const folded = unused.slice(0, MOST_UNUSED_TRACES).map(({ record, name }) => {
    const range = record.length > UNUSED_CALLS_SHOWN ? { start: 1, end: UNUSED_CALLS_SHOWN } : undefined;
    const picture = chromatogram(record, { width: WIDTH, title: name, range, keep: false, inlineStyle: false });
    return `<details><summary>The trace of ${escaped(name)}</summary><figure>${picture}</figure></details>\n`;
  });
  return folded.join('');
}

/** The HTML report without the page around it. */
export function htmlParts(result: Verification, options: ReportOptions = {}): HtmlParts {
  const { headline, tone, facts } = summaryOf(result, MOST_LISTED);
  const terms = [['Reference', titleOf(result, options)], ...facts].map(
    ([label, text]) => `<dt>${label}</dt><dd>${escaped(text)}</dd>`,
  );
  const sections = [
    `<h1 class="${tone}">${escaped(headline)}</h1>\n<dl>${terms.join('')}</dl>\n`,
    drawMaps(result),
    differences(result, true),
    differences(result, false),
    readTable(result),
    unusedTraces(result),
  ];
  return { markup: `<div class="seq-verify">${sections.join('')}</div>`, style: STYLE };
}

/** A whole page that needs no other file: the verdict, the map with each read's reach, and the chromatograms at each difference. */
export function htmlReport(result: Verification, options: ReportOptions = {}): string {
  const { markup, style } = htmlParts(result, options);
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="light dark">
<title>Reads against ${escaped(titleOf(result, options))}</title>
<style>${PAGE_STYLE}${style}</style></head>
<body>${markup}</body></html>
`;
}
