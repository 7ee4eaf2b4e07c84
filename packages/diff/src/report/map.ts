import { diffMap, type PlotOptions } from '@seq/plot';
import { groupBy, modulo } from '../collections.js';
import type { AnyDiff, RecordPair } from '../records/results.js';
import type { AlignedEdit, DiffChain, Stretch } from '../results.js';
import { editSize } from './describe.js';
import type { ItemSetting } from './details.js';
import { isSaid } from './items.js';
import { sweptChanges } from './outline.js';
import { type Change, oldFeaturesOf, recordsOn, type Scene, sceneOf, type Side, stretchSize } from './scene.js';
import { isBroken } from './severity.js';

/** Up to this many records that changed apart from one another get a map each. */
const MOST_MAPS = 20;
/** An edit longer than this share of the map opens a gap in its ribbon. */
const VISIBLE = 1 / 2000;
/** The numbers and tags that a pipeline deals out afresh at each run. */
const TAGS = ['locus_tag', 'old_locus_tag', 'protein_id', 'transcript_id', 'gene_id', 'ID', 'Parent', 'Name'];

const stretchOf = (record: number, start: number, residues: string): Stretch => ({
  record,
  start,
  end: start + residues.length - 1,
});

/** A chain cut at its long edits, so that each ribbon joins only what is aligned. */
function ribbonsOf(scene: Scene, chain: DiffChain, edits: readonly AlignedEdit[]): DiffChain[] {
  const { length } = recordsOn(scene, 'old')[chain.old.record]!;
  const { length: newLength } = recordsOn(scene, 'new')[chain.new.record]!;
  const [oldSize, newSize] = [stretchSize(chain.old), stretchSize(chain.new)];
  const ribbons: DiffChain[] = [];
  // Both count from the chain's start, in the old record's direction.
  let [a, b] = [0, 0];
  function addUpTo(a1: number, b1: number): void {
    const start = chain.strand > 0 ? chain.new.start + b : chain.new.end - b1 + 1;
    const old = { ...chain.old, start: chain.old.start + a, end: chain.old.start + a1 - 1 };
    if (a1 > a && b1 > b) ribbons.push({ ...chain, old, new: { ...chain.new, start, end: start + b1 - b - 1 } });
  }
  for (const edit of edits) {
    const a0 = modulo(edit.oldStart - chain.old.start, length);
    const b0 = modulo(
      chain.strand > 0 ? edit.newStart - chain.new.start : chain.new.end + 1 - edit.newStart - edit.new.length,
      newLength,
    );
    if (a0 < a || b0 < b || a0 + edit.old.length > oldSize || b0 + edit.new.length > newSize) continue;
    addUpTo(a0, b0);
    [a, b] = [a0 + edit.old.length, b0 + edit.new.length];
  }
  addUpTo(oldSize, newSize);
  return ribbons;
}

function isMinor(change: Change, setting: ItemSetting): boolean {
  if (change.status !== 'changed') return false;
  const isRetagged =
    change.changes.join() === 'qualifiers' &&
    setting.changes.get(change)!.every(({ name, isSwept }) => isSwept || TAGS.includes(name));
  return (isRetagged && !change.protein) || isSaid(change, setting);
}

function draw(setting: ItemSetting, pairs: readonly RecordPair[], options: PlotOptions): string {
  const { scene } = setting;
  const { chains, edits } = scene.alignment;
  const drawn = (side: Side): number[] => pairs.flatMap((pair) => pair[side] ?? []);
  const [olds, news] = [
    new Map(drawn('old').map((index, at) => [index, at])),
    new Map(drawn('new').map((index, at) => [index, at])),
  ];
  const isDrawn = (chain: DiffChain): boolean => olds.has(chain.old.record) && news.has(chain.new.record);
  const renumbered = <T extends { old: Stretch; new: Stretch }>(pair: T): T => ({
    ...pair,
    old: { ...pair.old, record: olds.get(pair.old.record)! },
    new: { ...pair.new, record: news.get(pair.new.record)! },
  });
  const [before, after] = (['old', 'new'] as const).map((side) => drawn(side).map((index) => recordsOn(scene, side)[index]!));
  const visible = VISIBLE * before!.reduce((total, { length }) => total + length, 0);
  const long = groupBy(edits, (edit) =>
    editSize(edit) > Math.max(visible, 10) && edit.kind !== 'substitution' ? edit.chain : undefined,
  );
  const features = scene.changes.flatMap((change) => {
    const [oldRecord, newRecord] = [olds.get(change.oldRecord ?? -1), news.get(change.newRecord ?? -1)];
    if (oldRecord === undefined && newRecord === undefined) return [];
    const sides = {
      oldRecord,
      newRecord,
      old: oldRecord === undefined ? null : change.old,
      new: newRecord === undefined ? null : change.new,
    };
    return { ...sides, status: change.status, minor: isMinor(change, setting), broken: isBroken(scene, change) };
  });
  // Against a bare sequence, the features that no edit touches are still worth seeing.
  const untouched = pairs.flatMap(({ old, diff }) => {
    const touched = new Set(diff.effects.map(({ feature }) => feature));
    const indices = old !== null && diff.notCompared.includes('features') ? oldFeaturesOf(diff) : [];
    return indices.flatMap((index) =>
      touched.has(index) ? [] : ({ oldRecord: olds.get(old!), old: index, new: null, status: 'unchanged' } as const),
    );
  });
  return diffMap(before!, after!, [...features, ...untouched], {
    ...options,
    chains: chains.flatMap((chain, index) =>
      isDrawn(chain) ? ribbonsOf(scene, chain, long.get(index) ?? []).map(renumbered) : [],
    ),
    edits: edits.flatMap((edit) => {
      const chain = chains[edit.chain]!;
      if (chain.copy || !isDrawn(chain)) return [];
      return renumbered({
        old: stretchOf(chain.old.record, edit.oldStart, edit.old),
        new: stretchOf(chain.new.record, edit.newStart, edit.new),
      });
    }),
  });
}

/** The maps of a page: one of all records that differ, or one for each if they are few and have nothing to do with each other. */
export function mapsOf(setting: ItemSetting, options: PlotOptions): string[] {
  const { pairs, alignment, isSingle, changes } = setting.scene;
  const partners = new Map(pairs.map((pair) => [pair.old, pair.new]));
  const isEntangled = alignment.chains.some((chain) => partners.get(chain.old.record) !== chain.new.record);
  const differing = pairs.filter(({ diff, pairedBy }) => isSingle || isEntangled || (pairedBy && !diff.identical));
  if (differing.length === 0 || (changes.length === 0 && alignment.chains.length === 0)) return [];
  const groups = isEntangled || differing.length > MOST_MAPS ? [differing] : differing.map((pair) => [pair]);
  return groups.map((group) => draw(setting, group, options));
}

/** The map of a diff as SVG: the old records above the new, with the chains as ribbons and the edits marked. */
export function mapReport(diff: AnyDiff, options: PlotOptions = {}): string {
  const scene = sceneOf(diff);
  return draw(sweptChanges(scene, { text: 0, list: 0 }, []).setting, scene.pairs, options);
}
