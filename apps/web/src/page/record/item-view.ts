import type { CutSite } from '@seq/utils';
import type { Fact, Subject } from '../../protocol.js';
import type { Details } from '../../worker/details.js';
import { type Child, fields, folded, h, span } from '../dom.js';
import { viewer } from '../engine.js';
import { pagedList } from '../paged-list.js';
import { show } from '../problems.js';
import type { Choice } from '../sequence/choice.js';
import { Shared } from '../shared-value.js';
import { enzymeMenu } from './enzyme-menu.js';
import { featureCard } from './feature-table.js';
import { mapPanel } from './map-panel.js';
import { picture } from './picture.js';
import { readPanel } from './read-panel.js';

function headerList(header: readonly Fact[]): HTMLElement {
  return pagedList({
    name: 'header fields',
    size: 25,
    load: async ({ offset, size }) => ({ rows: header.slice(offset, offset + size), total: header.length }),
    render: (facts) => h('dl', { className: 'fields' }, fields(facts)),
  }).element;
}

/** Its code is loaded when a record first has residues to show. */
function sequencePanel(subject: Subject, choice: Shared<Choice>, cuts?: Shared<readonly CutSite[]>): HTMLElement {
  const panel = h('div', { className: 'sequence' });
  void show(panel, async () => (await import('../sequence/sequence-view.js')).sequenceView(subject, choice, cuts));
  return panel;
}

function itemCard({ title, description, picture: kind }: Details, content: readonly Child[]): HTMLElement {
  // A picture has the name in its own heading.
  const heading = h('h2', { className: kind === 'none' ? '' : 'unseen' }, [title || 'unnamed', ' ', span('quiet', description)]);
  return h('section', { className: 'card item' }, [heading, ...content]);
}

/** The map, the sequence and the table of features, which share one selection. */
function mapped(subject: Subject, details: Details): Child[] {
  const { hasBases, hasResidues, featureCount, length } = details;
  const choice = new Shared<Choice>(undefined);
  const menu = hasBases ? enzymeMenu(subject, length) : undefined;
  const sequence = hasResidues && sequencePanel(subject, choice, menu?.cuts);
  if (details.picture === 'none') {
    const tags = details.tags.map((tag) => span('tag', tag));
    return [itemCard(details, [h('div', { className: 'controls' }, [...tags, ...(menu?.controls ?? [])]), sequence])];
  }
  const map = mapPanel(subject, details, choice, menu);
  return [
    h('div', { className: sequence ? 'stack bench' : 'stack' }, [
      itemCard(details, [map.element]),
      sequence && h('section', { className: 'card aside' }, [h('h2', { className: 'unseen' }, ['Sequence']), sequence]),
      featureCount > 0 && featureCard(subject, featureCount, choice, map.zoomTo),
    ]),
  ];
}

function read(first: Subject, details: Details): Child[] {
  const subject = new Shared(first);
  const below = h('div', { className: 'stack' });
  function showParts(): void {
    const choice = new Shared<Choice>(undefined);
    const isOpen = below.querySelector('details')?.open ?? false;
    const sequence = details.hasResidues ? [folded('Sequence', () => sequencePanel(subject.value, choice))] : [];
    const features = details.featureCount > 0 ? [featureCard(subject.value, details.featureCount, choice)] : [];
    below.replaceChildren(...sequence.map((card) => Object.assign(card, { open: isOpen })), ...features);
  }
  subject.watch(showParts);
  showParts();
  return [itemCard(details, [readPanel(subject, details)]), below];
}

const alignment = (subject: Subject, details: Details): Child[] => [
  itemCard(details, [picture({ details, subject: () => subject }).element]),
];

const LAYOUTS = { map: mapped, none: mapped, read, alignment };

/** One record or alignment: its picture, residues, features and header. */
export async function itemView(subject: Subject): Promise<Child[]> {
  const details = await viewer.call('details', subject);
  const { header } = details;
  return [...LAYOUTS[details.picture](subject, details), header.length > 0 && folded('Header', () => headerList(header))];
}
