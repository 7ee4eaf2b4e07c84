import { catalogue } from '../catalogue.js';
import { byId, fields, fill, h, span, svg } from './dom.js';
import { type Example, EXAMPLES } from './examples.js';
import { KIND_NAMES } from './format-menu.js';

const iconOf = ({ icon }: Example): SVGElement =>
  svg(
    'svg',
    { viewBox: '0 0 64 40', 'aria-hidden': 'true' },
    icon.map((d) => svg('path', { d })),
  );

/** Fills in the examples and the list of formats. */
export function showWelcome(onPick: (example: Example) => void): void {
  const card = (example: Example): HTMLElement =>
    h('button', { type: 'button', onclick: () => onPick(example) }, [
      iconOf(example),
      span('strong', example.title),
      span('quiet small', example.about),
    ]);
  fill(byId('examples'), EXAMPLES.map(card));
  const namesOf = (kind: string): string =>
    catalogue
      .flatMap((entry) => (entry.canRead && entry.kind === kind ? [entry.name] : []))
      .sort()
      .join(', ');
  fill(byId('formats'), fields(Object.entries(KIND_NAMES).map(([kind, label]) => [label, namesOf(kind)])));
}
