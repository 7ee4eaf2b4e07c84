import { plural } from '@seq/core/toolkit';
import { stem } from '../words.js';
import type { CheckJob, CheckReportKind, CheckSettings } from '../worker/checking.js';
import { announce, button, type Child, download, h, labelled, menuOf, span } from './dom.js';
import { viewer } from './engine.js';
import { show } from './problems.js';
import { warningsCard } from './warnings.js';

const REPORT_NAMES = { html: 'web page', txt: 'text', tsv: 'table (TSV)', json: 'JSON' };

/** The library has escaped all text in the markup. A shadow root keeps the report's style and the page's apart. */
function reportElement(markup: string, style: string): HTMLElement {
  const host = h('section', { className: 'card verification' });
  const root = host.attachShadow({ mode: 'open' });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(style);
  root.adoptedStyleSheets = [sheet];
  root.innerHTML = markup;
  // On a phone its pictures scroll sideways, and what matters in each is in the middle.
  new ResizeObserver(() => {
    for (const { parentElement: box } of root.querySelectorAll('svg'))
      box!.scrollLeft = (box!.scrollWidth - box!.clientWidth) / 2;
  }).observe(host);
  return host;
}

function settingsForm(onchange: () => void): { element: HTMLElement; value(): CheckSettings } {
  const quality = h('input', { type: 'number', min: '5', max: '60', value: '20', onchange });
  const share = h('input', { type: 'number', min: '5', max: '50', value: '20', onchange });
  const circular = h('input', { type: 'checkbox', onchange });
  return {
    element: h('div', { className: 'controls' }, [
      labelled('Least quality', quality),
      labelled('Least second peak, %', share),
      h('label', { className: 'field' }, [circular, 'Treat as circular']),
    ]),
    value: () => ({
      minQuality: quality.valueAsNumber,
      minShare: share.valueAsNumber / 100,
      circular: circular.checked || undefined,
    }),
  };
}

/** The report of `seqio verify`. */
export function checkView({ reference, reads }: CheckJob): Child[] {
  const report = h('div', { className: 'stack' });
  const outcome = h('div');
  const settings = settingsForm(() => void refresh());
  const job = (): CheckJob => ({ reference, reads, settings: settings.value() });
  const name = reference ? stem(reference.file.name) : 'contig';

  const refresh = (): Promise<void> =>
    show(report, async () => {
      const { markup, style, verdict, warnings } = await viewer.call('check', job());
      announce(`Verdict: ${verdict.replace('-', ' ')}`);
      const isOpen = warnings.first.some(({ isSkipped }) => isSkipped);
      return [warningsCard(warnings, { namesFile: true, isOpen }), reportElement(markup, style)];
    });

  const save = (kind: CheckReportKind, fileName: string): Promise<void> =>
    show(outcome, async () => {
      download(await viewer.call('checkReport', job(), kind), fileName);
      return [];
    });

  const menu = menuOf(REPORT_NAMES);
  const count = plural(reads.length, 'file');
  const title = reference
    ? [reference.file.name, span('quiet', ` checked with ${count}`)]
    : [span('quiet', 'The contig of '), count];
  const consensus = reference
    ? button('Save corrected', () => save('consensus', `${name}-corrected.gb`))
    : button('Save contig', () => save('consensus', 'contig.fastq'));
  const saveReport = button('Download', () => save(menu.value as CheckReportKind, `${name}-verify.${menu.value}`), 'primary');
  void refresh();
  return [
    h('section', { className: 'card file' }, [
      h('div', { className: 'title' }, [h('h1', { tabIndex: -1 }, title)]),
      h('div', { className: 'controls' }, [
        settings.element,
        h('div', { className: 'group end' }, [labelled('Report as', menu), saveReport]),
        consensus,
      ]),
      outcome,
    ]),
    report,
  ];
}
