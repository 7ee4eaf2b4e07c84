import { grouped } from '@seq/core/toolkit';
import type { Subject } from '../../protocol.js';
import { shortened } from '../../words.js';
import type { FeatureRow } from '../../worker/features.js';
import { button, cell, fields, h, span, table } from '../dom.js';
import { viewer } from '../engine.js';
import { pagedList } from '../paged-list.js';
import { type Choice, featureOf } from '../sequence/choice.js';
import type { Shared } from '../shared-value.js';

const HEADINGS = ['Name', 'Type', 'Location', 'Length'];

interface RowActions {
  onChoose(index: number): void;
  zoomTo?(region: string): void;
}

function featureRows(feature: FeatureRow, { onChoose, zoomTo }: RowActions): HTMLElement[] {
  const { index, colour, type, name, product, location, length, qualifiers, region } = feature;
  const facts = qualifiers.map(([key, value]) => [`/${key}`, value ?? ''] as const);
  const more = h('tr', { className: 'more', hidden: true }, [
    h('td', { colSpan: HEADINGS.length }, [
      h('dl', { className: 'fields' }, fields([['location', location], ...facts])),
      zoomTo && !!region && button('Show on the map', () => zoomTo(region)),
    ]),
  ]);
  const toggle = button(
    '',
    () => {
      more.hidden = !more.hidden;
      toggle.ariaExpanded = String(!more.hidden);
    },
    'disclose',
  );
  Object.assign(toggle, { ariaExpanded: 'false', ariaLabel: `Qualifiers of ${type} ${name}`.trim() });
  const swatch = span('swatch', '');
  swatch.style.background = colour;
  const label = h('button', { type: 'button', className: 'name', title: shortened(`${name} ${product}`.trim(), 300) }, [
    swatch,
    span('strong', shortened(name || type, 200)),
    ' ',
    span('quiet', shortened(product, 200)),
  ]);
  // The buttons' own clicks arrive here too, so the whole row is their target.
  const row = h('tr', { className: 'feature', onclick: () => onChoose(index) }, [
    cell(h('div', {}, [toggle, label])),
    h('td', { title: type }, [type]),
    h('td', { title: shortened(location, 300) }, [briefLocation(location)]),
    cell(grouped(length)),
  ]);
  row.dataset.feature = String(index);
  return [row, more];
}

/** A row has room for little more than two numbers, so the words of a location become signs. */
const briefLocation = (location: string): string =>
  shortened(location.replace(/^complement\((.*)\)$/, '← $1').replace(/^(← )?join\((.*)\)$/, '$1$2'), 70);

/** A record's features, in which the selected one is marked and brought into sight. */
export function featureCard(
  subject: Subject,
  count: number,
  choice: Shared<Choice>,
  zoomTo?: (region: string) => void,
): HTMLElement {
  const actions: RowActions = { onChoose: (feature) => choice.set({ feature }, list), zoomTo };
  const list = pagedList({
    name: 'features',
    size: 25,
    search: 'Find a gene, product or type',
    load: (request) => viewer.call('features', subject, request),
    render: (rows) =>
      marked(
        table(
          'features',
          HEADINGS,
          rows.flatMap((row) => featureRows(row, actions)),
        ),
      ),
  });

  function marked(within: HTMLElement): HTMLElement {
    const chosen = String(featureOf(choice.value));
    for (const row of within.querySelectorAll<HTMLElement>('.feature')) row.ariaCurrent = String(row.dataset.feature === chosen);
    return within;
  }

  const current = (): HTMLElement | null => marked(list.element).querySelector('.feature[aria-current=true]');

  async function follow(feature: number | undefined, from: unknown): Promise<void> {
    if (!current() && feature !== undefined) await list.reach(feature);
    const row = current();
    const box = row?.closest('.rows');
    if (!row || !box || from === list) return;
    // Only the table scrolls: the window stays where the click was.
    box.scrollTop += row.getBoundingClientRect().top - box.getBoundingClientRect().top - box.clientHeight / 3;
  }

  choice.watch((value, from) => void follow(featureOf(value), from));
  return h('section', { className: 'card feature-list' }, [
    h('h2', {}, ['Features ', span('quiet', grouped(count))]),
    list.element,
  ]);
}
