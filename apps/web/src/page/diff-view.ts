import type { ReportKind, Sides } from '../worker/comparison.js';
import { stem } from '../words.js';
import { browser } from './browser.js';
import { announce, button, type Child, download, folded, h, labelled, menuOf, span } from './dom.js';
import { Failure, viewer } from './engine.js';
import { pagedList } from './paged-list.js';
import { pairView, statusBadge } from './pair-view.js';
import { errorBox, show } from './problems.js';
import type { Open } from './tasks.js';
import { warningsCard } from './warnings.js';

const REPORT_NAMES: Readonly<Record<ReportKind, string>> = { html: 'web page', txt: 'text', tsv: 'table (TSV)', json: 'JSON' };
const TONES: Readonly<Record<string, string>> = { 1: 'strong', 2: 'quiet', 31: 'lost', 32: 'gained', 33: 'changed' };

/** The report spells out any escape code that a file holds, so those that remain are its own colours. */
function reportLine(line: string): HTMLElement {
  const [plain, ...coloured] = line.split('\x1b[');
  const parts = coloured.map((part) => span(TONES[part.slice(0, part.indexOf('m'))] ?? '', part.slice(part.indexOf('m') + 1)));
  return h('div', {}, [plain, ...parts]);
}

function reportList(sides: Sides): HTMLElement {
  const verbose = h('input', { type: 'checkbox', onchange: () => list.reset() });
  const list = pagedList({
    name: 'report lines',
    size: 60,
    load: (request) => viewer.call('reportLines', sides, verbose.checked, request),
    render: (lines) => h('div', { className: 'report' }, lines.map(reportLine)),
  });
  return h('div', { className: 'stack' }, [
    h('label', { className: 'field' }, [verbose, 'List everything, as --verbose does']),
    list.element,
  ]);
}

/** The report opens with its summary, which ends at the first blank line. */
async function summaryOf(sides: Sides): Promise<HTMLElement> {
  const { rows } = await viewer.call('reportLines', sides, false, { offset: 0, size: 12 });
  const lines = rows.includes('') ? rows.slice(0, rows.indexOf('')) : rows;
  return h('div', { className: 'summary' }, lines.map(reportLine));
}

function saveControls(sides: Sides, outcome: HTMLElement): HTMLElement {
  const menu = menuOf(REPORT_NAMES);
  const save = (): Promise<void> =>
    show(outcome, async () => {
      const kind = menu.value as ReportKind;
      download(await viewer.call('report', sides, kind), `${sides.map(({ file }) => stem(file.name)).join('-to-')}.${kind}`);
      return [];
    });
  return h('div', { className: 'group end' }, [labelled('Report as', menu), button('Download', save, 'primary')]);
}

/** What changed between two files. */
export async function diffView(sides: Sides, open: Open): Promise<Child[]> {
  const [older, newer] = sides;
  const title = h('div', { className: 'title' }, [
    h('h1', { tabIndex: -1 }, [span('quiet', 'From '), older.file.name, span('quiet', ' to '), newer.file.name]),
  ]);
  const swap = button('Swap', () => open({ kind: 'compare', sides: [newer, older] }));
  const moves = h('div', { className: 'group' }, [Object.assign(swap, { id: 'swap', title: 'Swap old and new' })]);
  const summary = await viewer.call('compare', sides).catch((error: unknown) => {
    if (error instanceof Failure && error.problem.code !== 'aborted') return error;
    throw error;
  });
  if (summary instanceof Failure)
    return [
      h('section', { className: 'card file' }, [title, errorBox(summary.problem), h('div', { className: 'controls' }, [moves])]),
    ];

  const { identical, pairCount, firstPair, hasFeatures, warnings } = summary;
  const outcome = h('div');
  const verdict = identical ? h('p', { className: 'note done' }, ['No differences.']) : await summaryOf(sides);
  announce(identical ? 'No differences' : 'The files differ');
  return [
    h('section', { className: 'card file' }, [
      title,
      verdict,
      h('div', { className: 'controls' }, [moves, saveControls(sides, outcome)]),
      outcome,
    ]),
    warningsCard(warnings, { namesFile: true }),
    !identical &&
      Object.assign(
        folded('Report, with sequence edits and header changes', () => reportList(sides)),
        { open: !hasFeatures },
      ),
    pairCount > 0 &&
      browser({
        name: 'records',
        count: pairCount,
        first: firstPair,
        load: (request) => viewer.call('pairs', sides, request),
        describe: ({ name, status }) => [span('strong', name), statusBadge(status)],
        open: (index) => pairView(sides, index),
      }),
  ];
}
