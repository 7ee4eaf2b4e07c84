import type { CutSite } from '@seq/utils';
import type { Enzymes, Subject } from '../../protocol.js';
import { h, labelled, menuOf } from '../dom.js';
import { viewer } from '../engine.js';
import { show } from '../problems.js';
import { Shared } from '../shared-value.js';

/** In anything longer, hardly an enzyme cuts just once. */
const LONGEST_WITH_UNIQUE = 200_000;

export interface EnzymeMenu {
  readonly controls: readonly HTMLElement[];
  readonly cuts: Shared<readonly CutSite[]>;
  /** The last choice that could be used. */
  enzymes(): Enzymes;
}

/** Chooses the cut sites that the map and the sequence view show. */
export function enzymeMenu(subject: Subject, length: number): EnzymeMenu {
  const cuts = new Shared<readonly CutSite[]>([]);
  const menu = menuOf({ unique: 'unique', named: 'named…', none: 'none' }, update);
  const names = h('input', {
    type: 'text',
    placeholder: 'EcoRI, BamHI',
    ariaLabel: 'Enzymes',
    spellcheck: false,
    onchange: update,
  });
  const outcome = h('div', { className: 'problem' });
  menu.value = length <= LONGEST_WITH_UNIQUE ? 'unique' : 'none';
  const wanted = (): Enzymes =>
    menu.value === 'unique' ? 'unique' : menu.value === 'named' ? names.value.split(/[\s,;]+/).filter(Boolean) : [];
  let enzymes = wanted();

  function update(): void {
    names.hidden = menu.value !== 'named';
    const asked = wanted();
    void show(outcome, async () => {
      const sites = await viewer.call('cuts', subject, asked);
      enzymes = asked;
      cuts.set(sites);
      const idle = asked === 'unique' ? [] : asked.filter((name) => !sites.some(({ enzyme }) => isNamed(enzyme, name)));
      const note =
        asked === 'unique' && sites.length === 0
          ? 'No enzyme cuts just once.'
          : idle.length > 0 && `No site for ${idle.join(', ')}.`;
      return [note && h('p', { className: 'quiet small' }, [note])];
    });
  }

  update();
  return { controls: [labelled('Cut sites', menu), names, outcome], cuts, enzymes: () => enzymes };
}

/** A typed name may be in any case, and have a supplier's suffix, as in BsaI-HFv2. */
const isNamed = (enzyme: string, typed: string): boolean => `${typed}-`.toLowerCase().startsWith(`${enzyme}-`.toLowerCase());
