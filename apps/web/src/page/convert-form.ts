import type { OptionSpec } from '@seq/core';
import { catalogue } from '../catalogue.js';
import type { FormatEntry, Source } from '../protocol.js';
import { byteSize, stem } from '../words.js';
import { button, download, fill, h, labelled, span } from './dom.js';
import { converter } from './engine.js';
import { formatGroups } from './format-menu.js';
import { show } from './problems.js';
import { warningsCard } from './warnings.js';

type Value = OptionSpec['default'];

interface Setting {
  readonly element: HTMLElement;
  value(): Value;
}

/** A control for one of a format's own options, of the type that the format declares. */
function setting({ description, default: initial, choices }: OptionSpec): Setting {
  const type = typeof initial === 'boolean' ? 'checkbox' : typeof initial === 'number' ? 'number' : 'text';
  const input = h('input', { type, min: '0', value: String(initial), checked: initial === true });
  const menu = h(
    'select',
    {},
    choices?.map((choice) => h('option', { selected: choice === initial }, [String(choice)])),
  );
  const typed = (): Value => (type === 'checkbox' ? input.checked : type === 'number' ? input.valueAsNumber : input.value);
  return {
    element: h('label', { className: 'field' }, [choices ? menu : input, span('', description)]),
    value: () => choices?.[menu.selectedIndex] ?? typed(),
  };
}

/** The controls that convert a file, and the place where they say what came of it. */
export function convertForm(source: Source, from: FormatEntry, count: number): { controls: HTMLElement[]; below: HTMLElement } {
  const writable = catalogue.filter(({ canWrite }) => canWrite);
  // Aligned FASTA holds only one alignment.
  const forAlignments = count > 1 ? ['stockholm', 'phylip'] : ['fasta-aligned', 'clustalw'];
  const usual = from.kind === 'alignment' ? forAlignments : ['fasta', 'genbank'];
  const menu = h(
    'select',
    { onchange: showSettings },
    formatGroups(writable, from.kind, (entry) => String(writable.indexOf(entry))),
  );
  const preferred = usual.find((name) => name !== from.name);
  menu.value = String(writable.findIndex(({ name }) => name === preferred));
  const gzip = h('input', { type: 'checkbox' });
  const outcome = h('div', { className: 'stack outcome', role: 'status' });
  const settingsBox = h('div', { className: 'settings', hidden: true });
  const settingsButton = button('Options', () => {
    settingsBox.hidden = !settingsBox.hidden;
    settingsButton.ariaExpanded = String(!settingsBox.hidden);
  });
  settingsButton.ariaExpanded = 'false';
  let settings: (readonly [string, Setting])[] = [];

  function showSettings(): void {
    settings = Object.entries(writable[Number(menu.value)]!.options).map(([name, spec]) => [name, setting(spec)]);
    fill(settingsBox, [
      h('label', { className: 'field' }, [gzip, span('', 'compress with gzip')]),
      ...settings.map(([, { element }]) => element),
    ]);
  }

  function convert(): Promise<void> {
    const { name, kind, suffixes } = writable[Number(menu.value)]!;
    const target = {
      name,
      kind,
      gzip: gzip.checked,
      formatOptions: Object.fromEntries(settings.map(([key, one]) => [key, one.value()])),
    };
    const fileName = `${stem(source.file.name)}${suffixes[0] ?? `.${name}`}${target.gzip ? '.gz' : ''}`;
    converter.cancel();
    return show(outcome, async () => {
      const { blob, warnings } = await converter.call('convert', source, target);
      download(blob, fileName);
      return [h('p', { className: 'note done' }, [`Converted to ${fileName} (${byteSize(blob.size)}).`]), warningsCard(warnings)];
    });
  }

  showSettings();
  return {
    controls: [labelled('Convert to', menu), settingsButton, button('Download', convert, 'primary')],
    below: h('div', { className: 'below' }, [settingsBox, outcome]),
  };
}
