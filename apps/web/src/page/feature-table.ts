import { grouped } from '@seq/core/toolkit';
import type { Source } from '../protocol.js';
import type { FeatureRow } from '../worker/features.js';
import { shortened } from '../words.js';
import { button, cell, fields, h, span, table } from './dom.js';
import { viewer } from './engine.js';
import { pagedList } from './paged-list.js';

const HEADINGS = ['Type', 'Name', 'Location', 'Length'];

function featureRows(feature: FeatureRow, zoomTo?: (region: string) => void): HTMLElement[] {
  const { type, name, product, location, length, qualifiers, region } = feature;
  const facts = qualifiers.map(([key, value]) => [`/${key}`, value ?? ''] as const);
  const more = h('tr', { className: 'more', hidden: true }, [
    h('td', { colSpan: HEADINGS.length }, [
      h('dl', { className: 'fields' }, fields([['location', location], ...facts])),
      zoomTo && !!region && button('Show on the map', () => zoomTo(region)),
    ]),
  ]);
  const toggle = h('button', { type: 'button', className: 'disclose', ariaExpanded: 'false' }, [type]);
  // The button's own click arrives here too, so the whole row is its target.
  const onclick = (): void => {
    if (getSelection()?.toString() && document.activeElement !== toggle) return;
    more.hidden = !more.hidden;
    toggle.ariaExpanded = String(!more.hidden);
  };
  const row = h('tr', { className: 'feature', onclick }, [
    cell(toggle),
    cell(span('strong', shortened(name, 200)), ' ', span('quiet', shortened(product, 200))),
    cell(shortened(location, 70)),
    cell(grouped(length)),
  ]);
  return [row, more];
}

export function featureCard(source: Source, index: number, count: number, zoomTo?: (region: string) => void): HTMLElement {
  const list = pagedList({
    name: 'features',
    size: 25,
    search: 'Find a gene, product or type',
    load: (request) => viewer.call('features', source, index, request),
    render: (rows) =>
      table(
        'features',
        HEADINGS,
        rows.flatMap((row) => featureRows(row, zoomTo)),
      ),
  });
  return h('section', { className: 'card tabular' }, [h('h2', {}, ['Features ', span('quiet', grouped(count))]), list.element]);
}
