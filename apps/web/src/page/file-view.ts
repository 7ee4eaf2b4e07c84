import { grouped, plural } from '@seq/core/toolkit';
import { catalogue } from '../catalogue.js';
import type { Source } from '../protocol.js';
import type { ItemRow } from '../worker/batch-view.js';
import type { Survey } from '../worker/survey.js';
import { byteSize, shortened, titleOf } from '../words.js';
import { browser } from './browser.js';
import { convertForm } from './convert-form.js';
import { announce, button, type Child, fields, h, labelled, span } from './dom.js';
import { viewer } from './engine.js';
import { formatGroups } from './format-menu.js';
import { itemView } from './record/item-view.js';
import { errorBox } from './problems.js';
import type { Open } from './tasks.js';
import { warningsCard } from './warnings.js';

/** Errors in a record's own text. Going past damaged gzip or an unknown format would get nowhere. */
const isSkippable = ({ error, format }: Survey): boolean => Boolean(format && error?.line);

function readAsMenu(source: Source, { format, error }: Survey, open: Open): HTMLElement {
  const readable = catalogue.filter(({ canRead }) => canRead);
  const menu = h(
    'select',
    { id: 'read-as', onchange: () => open({ kind: 'view', source: { ...source, from: menu.value || undefined } }) },
    [
      h('option', { value: '' }, [format && !source.from && !error ? `${format.name} (detected)` : 'detect']),
      ...formatGroups(readable, 'sequence', ({ name }) => name),
    ],
  );
  menu.value = source.from ?? '';
  return labelled('Read as', menu);
}

function compareButton(source: Source, open: Open): Child[] {
  const input = h('input', {
    type: 'file',
    hidden: true,
    onchange: () => input.files?.[0] && open({ kind: 'compare', sides: [source, { file: input.files[0] }] }),
  });
  return [input, button('Compare with…', () => input.click())];
}

function fileCard(source: Source, survey: Survey, open: Open): HTMLElement {
  const { format, facts, error, count, seemsAligned, usedSimd } = survey;
  const form = format && !error && count > 0 ? convertForm(source, format, count) : undefined;
  const skip =
    isSkippable(survey) &&
    !source.skipInvalid &&
    button('Skip invalid records', () => open({ kind: 'view', source: { ...source, skipInvalid: true } }));
  const asAlignment = (): void => open({ kind: 'view', source: { ...source, from: 'fasta-aligned' } });
  return h('section', { className: 'card file' }, [
    h('div', { className: 'lead' }, [
      h('div', { className: 'title' }, [
        h('h1', { tabIndex: -1 }, [source.file.name]),
        format && span('format', format.title),
        source.fasta && span('quiet', `with the sequences of ${source.fasta.name}`),
        span('quiet small', `${byteSize(source.file.size)}, read on this device${usedSimd ? ' with WebAssembly SIMD' : ''}`),
      ]),
      !error &&
        count > 0 &&
        h(
          'dl',
          { className: 'facts' },
          facts.map((fact) => h('div', {}, fields([fact]))),
        ),
    ]),
    error && errorBox(error, [skip]),
    !error && count === 0 && h('p', { className: 'note' }, [format ? 'This file holds no records.' : 'This file is empty.']),
    seemsAligned &&
      h('p', { className: 'note' }, [
        'These records have gaps and are all of one length. ',
        button('Show as an alignment', asAlignment),
      ]),
    h('div', { className: 'controls' }, [
      h('div', { className: 'group' }, [readAsMenu(source, survey, open), ...(form ? compareButton(source, open) : [])]),
      form && h('div', { className: 'group end' }, form.controls),
    ]),
    form?.below,
  ]);
}

/** A file's records or alignments, with the first on show. */
export function itemBrowser(source: Source, { format, count }: Survey): HTMLElement {
  const isAlignment = format?.kind === 'alignment';
  const noun = isAlignment ? 'alignment' : 'record';
  const describe = ({ index, id, description, length, partCount }: ItemRow): Child[] => {
    const about = [partCount > 0 && plural(partCount, isAlignment ? 'row' : 'feature'), shortened(description, 120)];
    return [
      span('strong', shortened(titleOf(id, source.file), 120) || `${noun} ${grouped(index + 1)}`),
      span('quiet', grouped(length)),
      span('quiet about', about.filter(Boolean).join(' · ')),
    ];
  };
  return browser({
    name: `${noun}s`,
    count,
    first: 0,
    load: (request) => viewer.call('items', source, request),
    describe,
    open: (index) => itemView({ source, index }),
  });
}

/** All that the page says about one file. */
export async function fileView(source: Source, open: Open): Promise<Child[]> {
  const survey = await viewer.call('survey', source);
  const { format, count, error, warnings } = survey;
  const noun = format?.kind === 'alignment' ? 'alignment' : 'record';
  if (!error) announce(`${source.file.name}: ${plural(count, noun)}, ${plural(warnings.count, 'warning')}`);
  return [fileCard(source, survey, open), warningsCard(warnings), !error && count > 0 && itemBrowser(source, survey)];
}
