import { grouped } from '@seq/core/toolkit';
import { shortened } from '../../words.js';
import type { SequenceData } from '../../worker/sequence-data.js';
import { UNITS } from '../../units.js';
import { button, fill, h, span } from '../dom.js';
import type { Shared } from '../shared-value.js';
import { type Choice, featureOf, partsOf } from './choice.js';
import { type CopyKind, describe, textOf, writeClipboard } from './copy.js';

export interface SelectionBar {
  readonly element: HTMLElement;
  copy(kind: CopyKind): Promise<void>;
}

/** Says what is selected, and copies it. */
export function selectionBar(data: SequenceData, choice: Shared<Choice>): SelectionBar {
  const { alphabet, hasBases, glyphs } = data;
  const about = h('p', { className: 'about', role: 'status' });
  const hasResidues = (): boolean => partsOf(choice.value, data).length > 0;

  async function copy(kind: CopyKind): Promise<void> {
    if (!hasResidues()) return;
    try {
      const text = textOf(kind, choice.value, data);
      await writeClipboard(text);
      update(span('gained', `Copied ${grouped(text.length)} ${UNITS[kind === 'protein' ? kind : alphabet]}`));
    } catch (error) {
      update(span('lost', `Not copied: ${(error as Error).message}`));
    }
  }

  const kinds: Partial<Record<CopyKind, string>> = hasBases
    ? { own: alphabet.toUpperCase(), reverse: 'Reverse complement', protein: 'Protein' }
    : { own: 'Residues' };
  const buttons = Object.entries(kinds).map(([kind, label]) =>
    Object.assign(
      button(label, () => copy(kind as CopyKind)),
      { ariaLabel: `Copy ${label}` },
    ),
  );

  function update(outcome?: HTMLElement): void {
    const name = glyphs[featureOf(choice.value) ?? -1]?.name;
    const facts = choice.value ? describe(choice.value, data).map((fact) => span('', fact)) : [];
    fill(
      about,
      choice.value
        ? [outcome, name && span('strong', shortened(name, 30)), ...facts]
        : [span('quiet', 'Click a feature, or drag over the sequence.')],
    );
    for (const one of buttons) one.ariaDisabled = String(!hasResidues());
  }

  choice.watch(() => update());
  update();
  const element = h('div', { className: 'selection' }, [
    about,
    h('div', { className: 'copy' }, [span('quiet', 'Copy'), ...buttons]),
  ]);
  return { element, copy };
}
