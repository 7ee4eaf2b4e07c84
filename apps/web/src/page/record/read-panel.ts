import { plural } from '@seq/core/toolkit';
import type { Subject } from '../../protocol.js';
import { stem } from '../../words.js';
import type { Details } from '../../worker/details.js';
import { button, download, h, labelled, menuOf } from '../dom.js';
import { viewer } from '../engine.js';
import { show } from '../problems.js';
import type { Shared } from '../shared-value.js';
import { warningsCard } from '../warnings.js';
import { picture } from './picture.js';

/** The same bases, counted from the read's other end. Text that is no range stays as it is. */
function mirrored(text: string, length: number): string {
  const [, start, end] = /^(\d+)(?:-|–|\.\.)(\d*)$/.exec(text.replace(/[\s,]/g, '')) ?? [];
  return start ? `${length + 1 - Number(end || length)}-${length + 1 - Number(start)}` : text;
}

/** Each step of one doubles the scale. */
function scaleSlider(least: number, most: number, onchange: () => void): HTMLInputElement {
  return h('input', { type: 'range', min: String(least), max: String(most), step: '0.5', value: '0', onchange });
}

/** A chromatogram, or a read's qualities, which can be flipped, scaled and saved trimmed. */
export function readPanel(subject: Shared<Subject>, details: Details): HTMLElement {
  const { hasTrace, hasBases, length, title } = details;
  const redraw = (): void => read.redraw();
  const [height, width] = [scaleSlider(-1, 4, redraw), scaleSlider(0, 2, redraw)];
  const keep = h('input', { type: 'text', placeholder: 'auto', size: 9, onchange: redraw });
  const format = menuOf({ fasta: 'FASTA', fastq: 'FASTQ', ...(hasTrace && { scf: 'SCF trace' }) });
  const outcome = h('div', { className: 'stack problem', role: 'status' });

  const flip = button('Flip', () => {
    const flipped = !subject.value.flipped;
    flip.ariaPressed = String(flipped);
    for (const box of [keep, read.region]) box.value = mirrored(box.value, length);
    subject.set({ ...subject.value, flipped });
    redraw();
  });
  Object.assign(flip, { ariaPressed: 'false', title: 'Show the reverse complement' });

  const save = (): Promise<void> =>
    show(outcome, async () => {
      const { source, flipped } = subject.value;
      const name = `${hasTrace ? stem(source.file.name) : title}${flipped ? '-flipped' : ''}-trimmed.${format.value}`;
      const trimmed = await viewer.call('trimmed', subject.value, keep.value, format.value);
      download(trimmed.blob, name);
      return [
        h('p', { className: 'note done' }, [`Saved ${plural(trimmed.length, 'base')} as ${name}.`]),
        warningsCard(trimmed.warnings),
      ];
    });

  format.ariaLabel = 'Format of the trimmed read';
  const trimming = h('div', { className: 'group end' }, [labelled('Keep', keep), format, button('Save trimmed', save)]);
  const read = picture({
    details,
    controls: [
      hasBases && flip,
      hasTrace && labelled('Height', height),
      hasTrace && labelled('Width', width),
      hasBases && trimming,
      outcome,
    ],
    subject: () => subject.value,
    drawing: () => ({
      keep: keep.value,
      scaleX: 2 ** width.valueAsNumber,
      scaleY: 2 ** height.valueAsNumber,
      title: subject.value.flipped ? `${title} (reverse complement)` : title,
    }),
  });
  return read.element;
}
