import type { Qualifier } from '@seq/core';
import { isPseudo } from '@seq/core/toolkit';
import { sizeOf } from '../features/place.js';
import { isGeneOrProduct } from '../genes.js';
import type { Damage, ProteinDiff } from '../results.js';
import { EFFECT_NAMES } from '../words.js';
import type { Item } from './items.js';
import { type Change, latest, type Scene } from './scene.js';

const EFFECTS = /* @__PURE__ */ Object.keys(EFFECT_NAMES);

/** A tie-breaker below 1 that grows with an amount. */
const slightly = (amount: number): number => amount / (amount + 1000);

/** The share of a protein that damage took away or garbled. */
function shareLost({ variants, oldLength, newLength }: ProteinDiff, damage: readonly Damage[]): number {
  const change = Math.abs(newLength - oldLength) / Math.max(oldLength, newLength, 1);
  if (damage.includes('start-lost')) return newLength >= oldLength ? 1 : change;
  const from = /fs$|\*/.test(variants.at(-1) ?? '') ? Number(/\d+/.exec(variants.at(-1)!)![0]) : oldLength;
  // A protein that only grew a tail may well work.
  return Math.max(newLength < oldLength ? change : change / 4, 1 - from / oldLength);
}

/** Whether a gene that lives on is likely to be broken. */
export const isBroken = (scene: Scene, change: Change): boolean =>
  change.status === 'changed' && change.damage !== undefined && isGeneOrProduct(latest(scene, change));

const isAboutPseudo = (qualifier: Qualifier): boolean => qualifier[0].startsWith('pseudo');

/** Whether `/pseudo` or `/pseudogene` was lost or gained. */
export const isPseudoNews = ({ qualifiers: { lost, gained } }: Change): boolean =>
  lost.some(isAboutPseudo) || gained.some(isAboutPseudo);

function weightOf(scene: Scene, change: Change): number {
  const { protein, damage, status, changes } = change;
  const feature = latest(scene, change);
  if (damage && isBroken(scene, change)) {
    const hasLostSite = damage.some((one) => one.startsWith('splice'));
    const share = hasLostSite ? 0.9 : protein ? shareLost(protein, damage) : damage.includes('interrupted') ? 0.3 : 1;
    return 100 + 100 * share + slightly(protein?.oldLength ?? 0);
  }
  if (protein)
    return (
      20 -
      EFFECTS.indexOf(protein.effects[0]!) +
      slightly(protein.variants.length + Math.abs(protein.newLength - protein.oldLength))
    );
  const traits = [
    isGeneOrProduct(feature),
    feature.type === 'gene',
    !isPseudo(feature),
    feature.has('gene'),
    changes.includes('location'),
    damage?.some((one) => one !== 'deleted' && one !== 'interrupted'),
    status === 'changed' && isPseudoNews(change),
  ];
  return traits.filter(Boolean).length + slightly(sizeOf(feature.parts));
}

/** How much a curator would want to see an entry: broken genes by how much is lost, then changed proteins, then the large and named. */
export const severity = (scene: Scene, { members }: Item): number =>
  members.reduce((most, member) => Math.max(most, weightOf(scene, member)), 0);
