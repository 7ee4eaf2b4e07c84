import { grouped } from '@seq/core/toolkit';
import type { Source } from '../protocol.js';
import type { ResidueLine } from '../worker/details.js';
import { type Child, fields, folded, h, span } from './dom.js';
import { viewer } from './engine.js';
import { featureCard } from './feature-table.js';
import { pagedList } from './paged-list.js';
import { pictureWithControls } from './picture-card.js';

/** A map with more than this needs the page's whole width for its labels. */
const MOST_FEATURES_BESIDE = 60;

/** The positions and the gaps between tens are drawn by the style sheet, so copying gives only residues. */
function residueLine({ start, residues }: ResidueLine): HTMLElement {
  const line = h('div', {}, [
    h(
      'div',
      {},
      residues.match(/.{1,10}/g)!.map((ten) => span('', ten)),
    ),
  ]);
  line.dataset.start = grouped(start);
  return line;
}

function residueList(source: Source, index: number): HTMLElement {
  return pagedList({
    name: 'sequence lines',
    size: 25,
    load: (request) => viewer.call('residues', source, index, request),
    render: (lines) => h('div', { className: 'residues' }, lines.map(residueLine)),
  }).element;
}

/** One record or alignment: its picture, features, residues and header. */
export async function itemView(source: Source, index: number): Promise<Child[]> {
  const details = await viewer.call('details', source, index);
  const { id, description, tags, header, featureCount, hasResidues } = details;
  const picture = details.picture === 'none' ? undefined : pictureWithControls(source, index, details);
  const headerList = (): HTMLElement =>
    pagedList({
      name: 'header fields',
      size: 25,
      load: async ({ offset, size }) => ({ rows: header.slice(offset, offset + size), total: header.length }),
      render: (facts) => h('dl', { className: 'fields' }, fields(facts)),
    }).element;
  const main = h('section', { className: 'card item' }, [
    // A picture has the name in its own heading.
    h('h2', { className: picture ? 'unseen' : '' }, [id || 'unnamed', ' ', span('quiet', description)]),
    picture?.element ?? (hasResidues && residueList(source, index)),
    h(
      'p',
      { className: 'tags' },
      tags.map((tag) => span('tag', tag)),
    ),
  ]);
  const features =
    featureCount > 0 && featureCard(source, index, featureCount, details.picture === 'map' ? picture?.zoomTo : undefined);
  const isPlasmid = details.picture === 'map' && details.circular && featureCount <= MOST_FEATURES_BESIDE;
  return [
    h('div', { className: isPlasmid ? 'stack beside' : 'stack' }, [main, features]),
    picture && hasResidues && folded('Sequence', () => residueList(source, index)),
    header.length > 0 && folded('Header', headerList),
  ];
}
