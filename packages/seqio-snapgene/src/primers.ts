import { Feature } from '@seq/core';
import { plainText } from './markup.js';
import { locationOf, type Setting } from './ranges.js';
import { childrenOf, type Element } from './xml.js';

export interface Primers {
  /** A `primer_bind` for each site. */
  readonly features: Feature[];
  /** A line for each primer that binds nowhere. */
  readonly unbound: string[];
}

/** Whether SnapGene shows a site. The file also has each site again in a simplified form, and matches too weak to count. */
function isShown({ attributes: site }: Element, thresholds: Element['attributes'] = {}): boolean {
  const isShort = (site.annealedBases?.length ?? Infinity) < Number(thresholds.minContinuousMatchLen);
  return site.simplified !== '1' && !isShort && !(Number(site.meltingTemperature) < Number(thresholds.minMeltingTemperature));
}

function notesOf({ attributes: { description, sequence, phosphorylated } }: Element): string[] {
  const notes = [
    plainText(description),
    sequence && `sequence: ${plainText(sequence)}`,
    phosphorylated === '1' && "5' phosphorylated",
  ];
  return notes.filter((note): note is string => Boolean(note));
}

export function readPrimers(root: Element | undefined, setting: Setting): Primers {
  const thresholds = childrenOf(root, 'HybridizationParams')[0]?.attributes;
  const primers: Primers = { features: [], unbound: [] };
  for (const primer of childrenOf(root, 'Primer')) {
    const label = plainText(primer.attributes.name) || 'unnamed';
    const note = notesOf(primer);
    const sites = childrenOf(primer, 'BindingSite').filter((site) => isShown(site, thresholds));
    if (sites.length === 0) primers.unbound.push([`Primer ${label} has no binding site`, ...note].join('; '));
    for (const { attributes } of sites) {
      const location = locationOf([attributes.location ?? ''], attributes.boundStrand === '1' ? -1 : 1, 0, label, setting);
      const qualifiers = { label, color: primer.attributes.color, note };
      primers.features.push(new Feature({ type: 'primer_bind', location, qualifiers }));
    }
  }
  return primers;
}
