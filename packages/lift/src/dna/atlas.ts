import { countLeading } from '@seq/core/toolkit';
import type { Chain } from '@seq/pairwise';
import { Bins, entryOf } from '../bins.js';
import { highOf, lowOf, type Molecule, type Span, type Strand } from '../molecule.js';
import { type Block, endOf, measure, type Route, through } from '../route.js';

/** A chain, moved by whole turns of its circle to where a feature is counted. */
export interface Leg {
  readonly chain: Chain;
  readonly shift: number;
}

/** The place of a related feature, which a route must stay near. */
export interface Vicinity {
  readonly target: Molecule;
  readonly strand: Strand;
  readonly position: number;
}

/** The blocks beside a feature show whether a missing end was deleted or replaced. */
const MARGIN = 30;
/** Within one feature, two chains may be this much further apart on the target than twice their old distance. */
const MAX_DETOUR = 10_000;
const MAX_STARTS = 6;

/** A chain's blocks between two old positions. */
export function blocksOf({ chain, shift }: Leg, low: number, high: number): Block[] {
  const { edits, strand } = chain;
  const blocks: { -readonly [K in keyof Block]: number }[] = [];
  function add(old: number, facing: number, length: number, isSame: boolean): void {
    const cut = Math.max(0, low - shift - old);
    const kept = Math.min(length, high - shift - old + 1) - cut;
    if (kept <= 0) return;
    const last = blocks.at(-1);
    const goesOn = last && last.old + last.length === old + shift && last.new + strand * last.length === facing;
    if (!goesOn) blocks.push({ old: old + cut + shift, new: facing + strand * cut, length: 0, matches: 0 });
    blocks.at(-1)!.length += kept;
    if (isSame) blocks.at(-1)!.matches += kept;
  }
  let old = chain.referenceStart;
  let facing = strand > 0 ? chain.queryStart : chain.queryEnd;
  for (
    let index = Math.max(0, countLeading(edits, (edit) => edit.referenceStart + shift < low) - 1);
    old + shift <= high;
    index++
  ) {
    const edit = edits[index];
    add(old, facing, (edit?.referenceStart ?? chain.referenceEnd + 1) - old, true);
    if (!edit) break;
    if (edit.referenceLength === 1 && edit.queryLength === 1) add(edit.referenceStart, edit.queryStart, 1, false);
    old = edit.referenceStart + edit.referenceLength;
    facing = strand > 0 ? edit.queryStart + edit.queryLength : edit.queryStart - 1;
  }
  return blocks;
}

const worth = ({ blocks }: Route, run: readonly Span[]): number =>
  run.reduce((sum, span) => sum + measure(blocks, lowOf(span), highOf(span)).matches, 0);

/** The route with the blocks of another added at one of its ends, if they go on from there. */
function prolonged(route: Route, other: Route): Route {
  const { target, strand, blocks } = route;
  if (other.target !== target || other.strand !== strand) return route;
  const first = blocks[0]!;
  const last = blocks.at(-1)!;
  const beyond = (edge: Block, direction: Strand): Block[] => {
    const old = direction > 0 ? endOf(edge) : edge.old;
    const place = through(edge, strand, old);
    const outside = other.blocks.filter((block) => (direction > 0 ? endOf(block) > old : block.old < old));
    const nearest = outside.at(direction > 0 ? 0 : -1);
    if (!nearest) return [];
    const turn = target.nearest(through(nearest, strand, old), place) - through(nearest, strand, old);
    // How much longer the way is on the target. Bases that both routes claim on either side stay with the first.
    const detour = direction * strand * (through(nearest, strand, old) + turn - place);
    const gap = Math.max(0, direction > 0 ? nearest.old - old : old - endOf(nearest));
    if (detour > gap + MAX_DETOUR || detour + gap < -MARGIN) return [];
    const limit = old + direction * Math.max(1, 1 - detour);
    return outside.flatMap((block) => {
      const [from, to] = direction > 0 ? [Math.max(limit, block.old), endOf(block)] : [block.old, Math.min(limit, endOf(block))];
      const length = to - from + 1;
      return length > 0
        ? { old: from, new: through(block, strand, from) + turn, length, matches: Math.min(length, block.matches) }
        : [];
    });
  };
  return { ...route, blocks: [...beyond(first, -1), ...blocks, ...beyond(last, 1)] };
}

/** Finds the routes of features along the chains. */
export class Atlas {
  /** The share of all aligned bases that match. */
  readonly identity: number;
  /** The bases of all annotated records. */
  readonly size: number;
  private readonly legs = new Map<Molecule, Bins<Leg>>();

  constructor(
    chains: readonly Chain[],
    olds: readonly Molecule[],
    readonly targets: readonly Molecule[],
  ) {
    const total = (key: 'matches' | 'aligned'): number => chains.reduce((sum, chain) => sum + chain[key], 0);
    this.size = olds.reduce((sum, { length }) => sum + length, 0);
    this.identity = total('matches') / Math.max(1, total('aligned'));
    for (const chain of chains) {
      const old = olds[chain.reference]!;
      const bins = entryOf(this.legs, old, () => new Bins<Leg>());
      for (const shift of old.circular ? [0, -old.length, old.length, -2 * old.length] : [0]) {
        bins.add(chain.referenceStart + shift, chain.referenceEnd + shift, { chain, shift });
      }
    }
  }

  /** The route that aligns most of a run. It may pass from one chain to another, as over an inserted transposon. */
  route(old: Molecule, run: readonly Span[], near?: Vicinity): Route | undefined {
    const [low, high] = extent(run);
    const legs = this.legsAt(old, run).filter(({ chain }) => chain.copyIn !== 'reference');
    let routes = legs.map((leg) => this.along(leg, low - MARGIN, high + MARGIN));
    const isPrimary = new Set(routes.filter((_, index) => !legs[index]!.chain.copyIn));
    routes = routes.filter((route) => route.blocks.length > 0 && (!near || isNear(route, near, 2 * (high - low) + MAX_DETOUR)));
    if (routes.length === 1) return routes[0];
    const ranked = routes.map((route) => ({ route, worth: worth(route, run) })).sort((x, y) => y.worth - x.worth);
    let best: { route: Route; worth: number } | undefined;
    for (const { route: start } of ranked.slice(0, MAX_STARTS)) {
      const middle = start.blocks[0]!.old;
      const outward = routes
        .filter((other) => other !== start)
        .sort((x, y) => Math.abs(x.blocks[0]!.old - middle) - Math.abs(y.blocks[0]!.old - middle));
      const route = outward.reduce(prolonged, start);
      // An extra copy in the target is taken only if it holds clearly more of the feature than its own place does.
      const total = worth(route, run) * (isPrimary.has(start) ? 1 : 0.8);
      if (!best || total > best.worth) best = { route, worth: total };
    }
    return best?.route;
  }

  /** A route to bases that are aligned to another copy of the run, and so belong to that. */
  routeToTaken(old: Molecule, run: readonly Span[]): Route | undefined {
    const [low, high] = extent(run);
    const routes = this.legsAt(old, run).flatMap((leg) => (leg.chain.copyIn === 'reference' ? this.along(leg, low, high) : []));
    return routes.find((route) => 2 * worth(route, run) > high - low);
  }

  /** The primary chains that overlap a run. */
  primariesAt(old: Molecule, run: readonly Span[]): Leg[] {
    return this.legsAt(old, run).filter(({ chain }) => !chain.copyIn);
  }

  along(leg: Leg, low: number, high: number): Route {
    return { target: this.targets[leg.chain.query]!, strand: leg.chain.strand, blocks: blocksOf(leg, low, high), foundBy: 'dna' };
  }

  private legsAt(old: Molecule, run: readonly Span[]): Leg[] {
    return this.legs.get(old)?.overlapping(...extent(run)) ?? [];
  }
}

/** The lowest and highest position of a run. A site between two bases counts as those two. */
export function extent(run: readonly Span[]): [low: number, high: number] {
  const [first, last] = run[0]!.strand > 0 ? [run[0]!, run.at(-1)!] : [run.at(-1)!, run[0]!];
  return [Math.min(lowOf(first), highOf(first)), Math.max(lowOf(last), highOf(last))];
}

function isNear({ target, strand, blocks }: Route, near: Vicinity, reach: number): boolean {
  return (
    target === near.target &&
    strand === near.strand &&
    Math.abs(target.nearest(blocks[0]!.new, near.position) - near.position) <= reach
  );
}
