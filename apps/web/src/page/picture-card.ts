import { grouped } from '@seq/core/toolkit';
import type { Source } from '../protocol.js';
import type { Details } from '../worker/details.js';
import type { Drawing } from '../worker/draw.js';
import { button, download, h, labelled } from './dom.js';
import { viewer } from './engine.js';
import { figure } from './figure.js';
import { show } from './problems.js';

export interface PictureControls {
  readonly element: HTMLElement;
  zoomTo(region: string): void;
}

/** A record's map or chromatogram, or an alignment, with a region to zoom to and a download. */
export function pictureWithControls(source: Source, index: number, details: Details): PictureControls {
  const region = h('input', { type: 'text', placeholder: `1-${grouped(details.length)}`, size: 16, onchange: update });
  const shapes = ['circular', 'linear'].map((value) => h('option', { value }, [value]));
  const shape = h('select', { onchange: update }, shapes);
  shape.value = details.circular ? 'circular' : 'linear';
  const shapeField = labelled('Shape', shape);
  const whole = button('Show all', () => zoomTo(''));
  const outcome = h('div');
  const drawing = (): Drawing => ({
    region: region.value,
    shape: details.picture === 'map' ? (shape.value as Drawing['shape']) : undefined,
  });
  const { element: picture, redraw } = figure((look) => viewer.call('picture', source, index, { ...drawing(), ...look }));

  function arrange(): void {
    whole.hidden = region.value === '';
    shapeField.hidden = details.picture !== 'map' || !whole.hidden;
  }

  function update(): void {
    arrange();
    void redraw();
  }

  function zoomTo(text: string): void {
    region.value = text;
    update();
    picture.focus({ preventScroll: true });
    element.scrollIntoView({ block: 'nearest' });
  }

  const save = (): Promise<void> =>
    show(outcome, async () => {
      const svg = await viewer.call('picture', source, index, drawing());
      download(new Blob([svg], { type: 'application/octet-stream' }), `${details.id || 'picture'}.svg`);
      return [];
    });

  const controls = [labelled(details.picture === 'alignment' ? 'Columns' : 'Region', region), whole, shapeField];
  const element = h('div', { className: 'picture' }, [
    h('div', { className: 'controls' }, [...controls, button('Save SVG', save, 'end')]),
    outcome,
    picture,
  ]);
  arrange();
  return { element, zoomTo };
}
