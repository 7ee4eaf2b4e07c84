import { grouped } from '@seq/core/toolkit';
import type { FeatureStatus } from '@seq/diff';
import type { Sides } from '../worker/comparison.js';
import type { Change, ChangeRow } from '../worker/diff-rows.js';
import { shortened } from '../words.js';
import { cell, type Child, h, span, table } from './dom.js';
import { viewer } from './engine.js';
import { figure } from './figure.js';
import { pagedList } from './paged-list.js';

export const statusBadge = (status: string): HTMLElement => span(`status ${status}`, status);

function changeLine({ label, old, new: now }: Change): HTMLElement {
  const verb = old && now ? ': ' : old ? ' removed: ' : now ? ' added: ' : '';
  return h('li', {}, [label + verb, old && span('lost', old), old && now && ' → ', now && span('gained', now)]);
}

function changeRow({ status, type, name, location, damage, changes }: ChangeRow): HTMLElement {
  return h('tr', {}, [
    cell(statusBadge(status)),
    cell(`${type} `, span('strong', shortened(name, 200)), h('div', { className: 'quiet small' }, [shortened(location, 70)])),
    cell(
      h('ul', {}, [damage.length > 0 && h('li', { className: 'strong lost' }, [damage.join(', ')]), ...changes.map(changeLine)]),
    ),
  ]);
}

function changesCard(sides: Sides, index: number, counts: Readonly<Record<FeatureStatus, number>>): HTMLElement {
  const present = (Object.keys(counts) as FeatureStatus[]).filter((status) => counts[status] > 0);
  const isNews = (status: FeatureStatus): boolean => status !== 'unchanged' && status !== 'shifted';
  const boxes = present.map((status) =>
    h('input', { type: 'checkbox', checked: isNews(status) || !present.some(isNews), onchange: () => list.reset() }),
  );
  const list = pagedList({
    name: 'features',
    size: 20,
    search: 'Find a gene, product or type',
    load: (request) =>
      viewer.call(
        'changes',
        sides,
        index,
        present.filter((_, at) => boxes[at]!.checked),
        request,
      ),
    render: (rows) => table('changes', ['Status', 'Feature', 'What changed'], rows.map(changeRow)),
  });
  const filters = present.map((status, at) =>
    h('label', { className: 'field' }, [boxes[at], span(`status ${status}`, `${grouped(counts[status])} ${status}`)]),
  );
  return h('section', { className: 'card tabular' }, [
    h('h2', {}, ['Features']),
    h('div', { className: 'controls' }, filters),
    list.element,
  ]);
}

/** Two versions of one record: the old above the new, and what became of each feature. */
export async function pairView(sides: Sides, index: number): Promise<Child[]> {
  const { name, status, counts } = await viewer.call('pair', sides, index);
  const hasFeatures = Object.values(counts).some((count) => count > 0);
  return [
    h('section', { className: 'card' }, [
      h('h2', {}, [`${name} `, statusBadge(status)]),
      figure((look) => viewer.call('diffPicture', sides, index, look)).element,
    ]),
    hasFeatures && changesCard(sides, index, counts),
  ];
}
