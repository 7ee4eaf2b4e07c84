// The lists of rearrangements and of edits.
import type { Feature, SeqRecord } from '@seq/core';
import { addTo, countLeading, grouped, plural } from '@seq/core/toolkit';
import { groupBy, lazy, modulo } from '../collections.js';
import { isGeneOrProduct } from '../genes.js';
import type { AlignedEdit, Rearrangement, Stretch } from '../results.js';
import { featureName, listed, shortened, unitOf } from '../words.js';
import { editLine, editPlace, editSize, percent } from './describe.js';
import type { Entry, Line, Room } from './line.js';
import { type Change, featureOf, prefixOf, recordsOn, type Scene, stretchSize, stretchText } from './scene.js';

const VERBS: Partial<Record<Rearrangement['kind'], string>> = { inversion: 'inverted', move: 'moved', copy: 'copied' };

/** The inversions, moves and copies. */
export const localEvents = ({ rearrangements }: Scene): Rearrangement[] => rearrangements.filter(({ kind }) => VERBS[kind]);

/** Whether an edit lies within its chain, rather than beside it. */
function liesInside({ alignment }: Scene, { chain, oldStart }: AlignedEdit): boolean {
  const { old } = alignment.chains[chain]!;
  const offset = modulo(oldStart - old.start, alignment.oldRecords[old.record]!.length);
  return offset > 0 && offset < stretchSize(old);
}

/** Residues beyond the end of a contig may only be missing from that assembly. */
function contigEnd(scene: Scene, { chain, kind, oldStart, newStart }: AlignedEdit): string | undefined {
  const [side, position] = kind === 'deletion' ? (['new', newStart] as const) : (['old', oldStart] as const);
  const { id, length } = recordsOn(scene, side)[scene.alignment.chains[chain]![side].record]!;
  const isBeyond = (kind === 'deletion' || kind === 'insertion') && (position === 1 || position > length);
  return isBeyond && !scene.isSingle ? `beyond the end of ${side} ${shortened(id, 40)}` : undefined;
}

/** The edits to list. An insertion that is little more than a copy is told as the copy. */
export function tellingEdits({ alignment: { chains, edits }, edits: numbers }: Scene): readonly number[] {
  const copies = groupBy(chains, (chain) => (chain.copy ? chain.new.record : undefined));
  if (copies.size === 0) return numbers;
  for (const list of copies.values()) list.sort((a, b) => a.new.start - b.new.start);
  return numbers.filter((number) => {
    const { chain, kind, newStart, new: added } = edits[number]!;
    const list = kind === 'insertion' && !chains[chain]!.copy ? (copies.get(chains[chain]!.new.record) ?? []) : [];
    const copy = list[countLeading(list, (one) => one.new.end < newStart + added.length / 2)]?.new;
    return !copy || Math.min(copy.end + 1, newStart + added.length) - Math.max(copy.start, newStart) < 0.95 * added.length;
  });
}

/** Finds the named features that lie within a stretch, genes first. */
function featureFinder(records: readonly SeqRecord[]): (stretch: Stretch) => string[] {
  const sorted = records.map((record) =>
    lazy(() =>
      record.features.filter((one) => one.type !== 'source' && one.start !== undefined).sort((a, b) => a.start! - b.start!),
    ),
  );
  function within(record: number, start: number, end: number): Feature[] {
    const features = sorted[record]!();
    const [first, after] = [start, end].map((bound) => countLeading(features, (one) => one.start! < bound));
    return features.slice(first, after).filter((one) => one.end! <= end && one.end! >= one.start!);
  }
  return ({ record, start, end }) => {
    // A breakpoint can be placed only to within a few bases.
    const found = [0, records[record]!.length].flatMap((turn) => within(record, start - turn - 3, end - turn + 3));
    const genesFirst = [...found.filter(isGeneOrProduct), ...found.filter((one) => !isGeneOrProduct(one))];
    return [...new Set(genesFirst.map(featureName).filter(Boolean))];
  };
}

/** Whether the residues of a new stretch come again right after it, or right before. */
function isInTandem(scene: Scene, { record, start, end }: Stretch): boolean {
  const { residues } = recordsOn(scene, 'new')[record]!;
  const size = end - start + 1;
  const from = (first: number): string => residues.slice(first - 1, first - 1 + size).toUpperCase();
  return from(start) === from(end + 1) || (start > size && from(start) === from(start - size));
}

export function rearrangementEntries(scene: Scene, room: Room): Entry[] {
  const { oldRecords, chains, edits } = scene.alignment;
  const namesWithin = featureFinder(oldRecords);
  const editCounts = lazy(() => groupBy(edits, (edit) => (liesInside(scene, edit) ? edit.chain : undefined)));
  function lineOf({ kind, pieces, chains: own }: Rearrangement): Line {
    const { old, new: now, strand } = pieces[0]!;
    const names = listed(namesWithin(old), room.list);
    const count = own.reduce((total, chain) => total + (editCounts().get(chain)?.length ?? 0), 0);
    const identity = own.length === 1 && chains[own[0]!]!.identity < 1 ? `, ${percent(chains[own[0]!]!.identity)} identical` : '';
    const where = `${kind === 'inversion' ? ', now at' : ' to'} ${stretchText(scene, 'new', now)}`;
    return [
      `${stretchText(scene, 'old', old)}  `,
      ['changed', `${grouped(stretchSize(old))} ${unitOf(oldRecords[old.record]!)} ${VERBS[kind]}`],
      where + (kind !== 'inversion' && strand < 0 ? ' on the other strand' : ''),
      kind === 'copy' && isInTandem(scene, now) ? ', in tandem' : '',
      ['quiet', count > 0 ? `  ${plural(count, 'edit')}${identity}` : ''],
      ['quiet', names && (kind === 'inversion' ? `  turns ${names} to the other strand` : `  with ${names}`)],
    ];
  }
  return localEvents(scene).map((event) => ({ weight: stretchSize(event.pieces[0]!.old), line: () => lineOf(event) }));
}

export function editEntries(scene: Scene, room: Room): Entry[] {
  const { oldRecords, chains, edits } = scene.alignment;
  const hosts = lazy(() => {
    const map = new Map<number, Change[]>();
    for (const change of scene.changes) for (const edit of change.alignedEdits ?? []) addTo(map, edit, change);
    return map;
  });
  // For the few edits of a brief report, a search is quicker than the index.
  const hostsOf = (number: number): readonly Change[] =>
    room.list < Infinity
      ? scene.changes.filter(({ alignedEdits }) => alignedEdits?.includes(number))
      : (hosts().get(number) ?? []);
  const events = new Map(localEvents(scene).flatMap((event) => event.chains.map((chain) => [chain, event] as const)));
  const placeOf = (number: number): string =>
    prefixOf(scene, 'old', chains[edits[number]!.chain]!.old.record) + editPlace(edits[number]!);
  function remarkOn(number: number): string {
    const features = hostsOf(number).map((change) => featureOf(scene, change, 'old'));
    const names = listed([...new Set(features.map((feature) => featureName(feature) || feature.type))], room.list);
    const event = liesInside(scene, edits[number]!) ? events.get(edits[number]!.chain) : undefined;
    const context =
      event?.kind === 'copy'
        ? `only in the copy at ${stretchText(scene, 'new', event.pieces[0]!.new)}`
        : event && `within the ${event.kind === 'move' ? 'moved stretch' : event.kind}`;
    const remarks = [names && `in ${names}`, context, contigEnd(scene, edits[number]!)].filter(Boolean);
    return remarks.length > 0 ? `  ${remarks.join(', ')}` : '';
  }
  return tellingEdits(scene).map((number) => {
    const edit = edits[number]!;
    const { old, copy } = chains[edit.chain]!;
    return {
      weight: copy ? 0 : editSize(edit),
      line: () => [
        placeOf(number),
        '  ',
        ...editLine(edit, oldRecords[old.record]!, room.text * 0.4),
        ['quiet', remarkOn(number)],
      ],
    };
  });
}
