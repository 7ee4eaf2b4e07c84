import { grouped } from '@seq/core/toolkit';
import { shortened, stem } from '../words.js';
import type { LiftRow, LiftSides } from '../worker/lifting.js';
import { announce, button, cell, type Child, download, h, span, table } from './dom.js';
import { viewer } from './engine.js';
import { itemBrowser } from './file-view.js';
import { pagedList } from './paged-list.js';
import { statusBadge } from './pair-view.js';
import { warningsCard } from './warnings.js';

function troubleRow({ status, type, name, location, reason }: LiftRow): HTMLElement {
  return h('tr', {}, [
    cell(statusBadge(status)),
    cell(`${type} `, span('strong', shortened(name, 200)), h('div', { className: 'quiet small' }, [shortened(location, 70)])),
    cell(reason),
  ]);
}

function troublesCard(sides: LiftSides, count: number): HTMLElement {
  const list = pagedList({
    name: 'features to look at',
    size: 10,
    search: count > 10 ? 'Find a gene, product or status' : undefined,
    load: (request) => viewer.call('liftTroubles', sides, request),
    render: (rows) => table('changes', ['Status', 'Feature', 'Why'], rows.map(troubleRow)),
  });
  return h('section', { className: 'card tabular' }, [
    h('h2', {}, ['Features to look at ', span('quiet', grouped(count))]),
    list.element,
  ]);
}

/** What `seqio lift` makes of two files: how the features fared, and the target with them on it. */
export async function liftView(sides: LiftSides): Promise<Child[]> {
  const { lines, troubleCount, file, report, warnings } = await viewer.call('lift', sides);
  const survey = await viewer.call('survey', { file });
  const [annotated, target] = sides.map((side) => side.file.name);
  announce(lines[0]!);
  return [
    h('section', { className: 'card file' }, [
      h('div', { className: 'title' }, [h('h1', { tabIndex: -1 }, [target, span('quiet', ' with the features of '), annotated])]),
      h(
        'div',
        { className: troubleCount === 0 ? 'note done' : 'note' },
        lines.map((line) => h('p', {}, [line])),
      ),
      h('div', { className: 'controls' }, [
        button('Download GenBank', () => download(file, file.name), 'primary'),
        button('Download report', () => download(report, `${stem(file.name)}.tsv`)),
      ]),
    ]),
    warningsCard(warnings, { namesFile: true }),
    troubleCount > 0 && troublesCard(sides, troubleCount),
    survey.count > 0 && itemBrowser({ file }, survey),
  ];
}
