import type { Subject } from '../../protocol.js';
import type { Details } from '../../worker/details.js';
import type { Drawing } from '../../worker/draw.js';
import { labelled, menuOf } from '../dom.js';
import { type Choice, featureOf } from '../sequence/choice.js';
import type { Shared } from '../shared-value.js';
import type { EnzymeMenu } from './enzyme-menu.js';
import { type Picture, picture } from './picture.js';

/** A circle's panel is a little taller than wide, for its title and legend. */
const EXTRA_HEIGHT = 90;

/** Marks the selected feature in a map that is already drawn, since a genome takes too long to draw at each click. */
function highlight(figure: HTMLElement, feature: number | undefined): void {
  for (const halo of figure.querySelectorAll('.halo')) halo.remove();
  for (const element of figure.querySelectorAll('.chosen')) element.classList.remove('chosen');
  if (feature === undefined) return;
  for (const element of figure.querySelectorAll(`[data-feature="${feature}"], [data-gene="${feature}"]`)) {
    element.classList.add('chosen');
    // A gene on a genome is thinner than a pixel, and lies under its neighbours. Its outline is drawn again on top.
    for (const path of element.matches('path') ? [element] : element.querySelectorAll('path')) {
      const halo = path.cloneNode() as Element;
      for (const name of halo.getAttributeNames()) if (name !== 'd') halo.removeAttribute(name);
      halo.setAttribute('class', path.getAttribute('fill') === 'none' && path === element ? 'halo dot' : 'halo');
      figure.firstElementChild!.append(halo);
    }
  }
}

/** A record's map, in which features and cut sites can be clicked. */
export function mapPanel(subject: Subject, details: Details, choice: Shared<Choice>, menu?: EnzymeMenu): Picture {
  const shape = menuOf({ circular: 'circular', linear: 'linear' }, () => map.redraw());
  shape.value = details.circular ? 'circular' : 'linear';
  const shapeField = labelled('Shape', shape);
  let drawnFor: string | undefined;
  const mark = (): void => highlight(map.figure, featureOf(choice.value));

  const map = picture({
    details,
    controls: [shapeField, ...(menu?.controls ?? [])],
    subject: () => subject,
    drawing(look): Drawing {
      const drawing = { shape: shape.value as Drawing['shape'], enzymes: menu?.enzymes() };
      if (!look) return drawing;
      drawnFor = JSON.stringify(drawing.enzymes);
      const isRound = shape.value === 'circular' && !shapeField.hidden;
      return { ...drawing, mergeFeatures: false, height: isRound ? look.width + EXTRA_HEIGHT : undefined };
    },
    onRegion: (isWhole) => (shapeField.hidden = !isWhole),
    onDrawn: mark,
  });

  choice.watch(mark);
  menu?.cuts.watch(() => drawnFor !== undefined && drawnFor !== JSON.stringify(menu.enzymes()) && map.redraw());
  map.figure.onclick = ({ target }) => {
    const { feature, cut } = (target as Element).closest<SVGElement>('[data-feature], [data-cut]')?.dataset ?? {};
    const site = cut && menu?.cuts.value.find(({ cutAfter }) => cutAfter === Number(cut));
    if (feature) choice.set({ feature: Number(feature) });
    else if (site) choice.set(site);
  };
  return map;
}
