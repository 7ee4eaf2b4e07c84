import { grouped } from '@seq/core/toolkit';
import type { Look, Subject } from '../../protocol.js';
import type { Details } from '../../worker/details.js';
import type { Drawing } from '../../worker/draw.js';
import { button, type Child, download, h, labelled } from '../dom.js';
import { viewer } from '../engine.js';
import { figure } from '../figure.js';
import { show } from '../problems.js';
import { toPng } from './png.js';

interface PictureOptions {
  readonly details: Details;
  /** Controls of this kind of picture, which follow the region's. */
  readonly controls?: readonly Child[];
  subject(): Subject;
  /** What those controls ask for. `look` is absent for a picture that is to be saved. */
  drawing?(look?: Required<Look>): Drawing;
  onRegion?(isWhole: boolean): void;
  onDrawn?(): void;
}

export interface Picture {
  readonly element: HTMLElement;
  readonly figure: HTMLElement;
  readonly region: HTMLInputElement;
  redraw(): void;
  zoomTo(region: string): void;
}

/** A picture of a record or an alignment, with a region to zoom to, and downloads. */
export function picture({ details, controls = [], subject, drawing, onRegion, onDrawn }: PictureOptions): Picture {
  const region = h('input', { type: 'text', placeholder: `1-${grouped(details.length)}`, size: 11, onchange: redraw });
  const whole = Object.assign(
    button('Show all', () => zoomTo('')),
    { hidden: true },
  );
  const outcome = h('div');
  const title = details.picture === 'alignment' ? undefined : details.title;
  const draw = (look: Look, own?: Drawing): Promise<string> =>
    viewer.call('picture', subject(), { ...look, title, region: region.value, ...own });
  const shown = figure((look) => draw(look, drawing?.(look)), onDrawn);

  function redraw(): void {
    whole.hidden = region.value === '';
    onRegion?.(whole.hidden);
    void shown.redraw();
  }

  function zoomTo(text: string): void {
    region.value = text;
    redraw();
    shown.element.focus({ preventScroll: true });
    element.scrollIntoView({ block: 'nearest' });
  }

  const save = (suffix: string, make: () => Promise<BlobPart>): Promise<void> =>
    show(outcome, async () => {
      download(new Blob([await make()], { type: 'application/octet-stream' }), `${details.title || 'picture'}.${suffix}`);
      return [];
    });

  const saves = h('div', { className: 'saves' }, [
    button('Save SVG', () => save('svg', () => draw({}, drawing?.()))),
    button('Save PNG', () => save('png', async () => toPng(await draw({ theme: 'light' }, drawing?.())))),
  ]);
  const element = h('div', { className: 'picture' }, [
    h('div', { className: 'controls' }, [
      labelled(details.picture === 'alignment' ? 'Columns' : 'Region', region),
      whole,
      ...controls,
    ]),
    shown.element,
    h('div', { className: 'foot' }, [
      h(
        'p',
        { className: 'tags' },
        details.tags.map((tag) => h('span', { className: 'tag' }, [tag])),
      ),
      saves,
    ]),
    outcome,
  ]);
  return { element, figure: shown.element, region, redraw, zoomTo };
}
