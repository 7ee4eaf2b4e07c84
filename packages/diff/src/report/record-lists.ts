// What the reports say of whole records and their headers.
import { grouped, plural } from '@seq/core/toolkit';
import { groupBy } from '../collections.js';
import type { RecordPair } from '../records/results.js';
import type { FeatureStatus, HeaderChange, Rearrangement } from '../results.js';
import { listed, recordName, shortened, unitOf } from '../words.js';
import { reorientation } from './describe.js';
import { type Entry, fromTo, joined, type Line, type Room, valueLines } from './line.js';
import { recordsOn, type Scene, stretchSize, stretchText } from './scene.js';

const LISTS_OF_WORDS = ['taxonomy', 'keywords', 'secondary accessions', 'cross-references'];
/** A field that changed in more records than this gets one line. */
const FEW_RECORDS = 3;
/** Splits, joins and records that came or went outweigh any record that only changed. */
const HEAVY = 2 ** 40;

export const recordStatus = (pair: RecordPair): FeatureStatus =>
  pair.old === null ? 'gained' : pair.new === null ? 'lost' : pair.diff.identical ? 'unchanged' : 'changed';

export const regroupedRecords = ({ rearrangements }: Scene): Rearrangement[] =>
  rearrangements.filter(({ kind }) => kind === 'split' || kind === 'join');

/** The pairs that had no part in a split or a join. */
export function plainPairs(scene: Scene): RecordPair[] {
  const pieces = regroupedRecords(scene).flatMap((event) => event.pieces);
  const [olds, news] = (['old', 'new'] as const).map((side) => new Set<number | null>(pieces.map((piece) => piece[side].record)));
  return scene.pairs.filter((pair) => scene.isAlone(pair) || (pair.pairedBy && !olds!.has(pair.old) && !news!.has(pair.new)));
}

/** The name of a record or of its two versions. One with no partner is also described. */
export function pairTitle({ old, new: newIndex, pairedBy, diff }: RecordPair): Line {
  if (pairedBy) {
    const [before, after] = [recordName(diff.old), recordName(diff.new)].map((name) => shortened(name, 100));
    if (before === after) return [['strong', after!]];
    return fromTo(before!, after!).map((part) => (typeof part === 'string' ? part : ['strong', part[1]]));
  }
  const record = newIndex === null ? diff.old : diff.new;
  const size = `${grouped(record.length)} ${unitOf(record)}${record.features.length > 0 ? `, ${plural(record.features.length, 'feature')}` : ''}`;
  const fields: Line[] = [
    [old === null ? ['gained', 'Gained record '] : ['lost', 'Lost record '], ['strong', shortened(recordName(record), 100)]],
    [['quiet', size]],
  ];
  return joined(record.description ? [...fields, [shortened(record.description, 70)]] : fields, '  ');
}

function regroupingLines(scene: Scene, { kind, pieces }: Rearrangement, room: Room): Line {
  const [whole, part] = kind === 'split' ? (['old', 'new'] as const) : (['new', 'old'] as const);
  const nameOf = (side: typeof whole, at: number): string =>
    shortened(recordName(recordsOn(scene, side)[pieces[at]![side].record]!), 60);
  const parts = pieces.map((piece, at) => {
    const isAll = stretchSize(piece[part]) >= 0.99 * recordsOn(scene, part)[piece[part].record]!.length;
    const place = stretchText(scene, whole, piece[whole]).replace(/.*:/, '');
    return `${place} is ${isAll ? nameOf(part, at) : stretchText(scene, part, piece[part])}${piece.strand < 0 ? ' reversed' : ''}`;
  });
  const verb = kind === 'split' ? 'split into' : 'joined from';
  return [
    ['strong', nameOf(whole, 0)],
    ' ',
    ['changed', `${verb} ${plural(pieces.length, 'record')}`],
    `: ${listed(parts, room.list)}`,
  ];
}

function changedPairLine(scene: Scene, pair: RecordPair, edits: number, features: number): Line {
  const { sequence } = pair.diff;
  const remarks = [
    pair.pairedBy === 'sequence' && 'renamed',
    !sequence.compared ? 'sequence not compared' : sequence.identical && 'identical sequence',
    ...reorientation(pair.diff),
    edits > 0 ? plural(edits, 'edit') : sequence.edits.length > 0 && 'rearranged',
    features > 0 && `${plural(features, 'feature')} changed, lost or gained`,
    headerOf(scene, pair).length > 0 && 'header changed',
  ];
  return [...pairTitle(pair), ['quiet', `  ${remarks.filter(Boolean).join(', ')}`]];
}

/** Splits and joins, then a line for each other record that differs. */
export function recordEntries(scene: Scene, room: Room): Entry[] {
  if (scene.isSingle) return [];
  const { chains, edits } = scene.alignment;
  const editsIn = groupBy(edits, ({ chain }) => (chains[chain]!.copy ? undefined : chains[chain]!.old.record));
  const telling = scene.changes.filter(({ status }) => status !== 'unchanged' && status !== 'shifted');
  const [byOld, gained] = [
    groupBy(telling, ({ oldRecord }) => oldRecord),
    groupBy(telling, (one) => (one.old === null ? one.newRecord : undefined)),
  ];
  const differing = plainPairs(scene).filter(({ diff }) => !diff.identical);
  return [
    ...regroupedRecords(scene).map((event) => ({
      weight: 2 * HEAVY + event.pieces.length,
      line: () => regroupingLines(scene, event, room),
    })),
    ...differing.map((pair): Entry => {
      if (!pair.pairedBy) return { weight: HEAVY + pair.diff.old.length, line: () => pairTitle(pair) };
      const editCount = editsIn.get(pair.old!)?.length ?? 0;
      const featureCount = (byOld.get(pair.old!)?.length ?? 0) + (gained.get(pair.new!)?.length ?? 0);
      return { weight: editCount + featureCount, line: () => changedPairLine(scene, pair, editCount, featureCount) };
    }),
  ];
}

function headerLines({ field, lost, gained }: HeaderChange, room: Room): Line[] {
  const isList = LISTS_OF_WORDS.includes(field);
  const [before, after] = [lost, gained].map((values) => (isList && values.length > 0 ? [values.join(', ')] : values));
  return valueLines(field === 'references' ? 'reference' : field === 'comments' ? 'comment' : field, before!, after!, room);
}

/** Among many records, the list of records has told of new names, and of accessions that only repeat them. */
function headerOf({ isSingle }: Scene, { diff }: RecordPair): readonly HeaderChange[] {
  const isName = ({ field, lost, gained }: HeaderChange): boolean =>
    field === 'name' || (field === 'accession' && lost[0] === diff.old.id && gained[0] === diff.new.id);
  return isSingle ? diff.header : diff.header.filter((change) => !isName(change));
}

export const headerChanges = (scene: Scene): { pair: RecordPair; change: HeaderChange }[] =>
  scene.pairs.flatMap((pair) => headerOf(scene, pair).map((change) => ({ pair, change })));

export function headerEntries(scene: Scene, room: Room): Entry[] {
  const all = headerChanges(scene);
  const lines = scene.isSingle
    ? all.flatMap(({ change }) => headerLines(change, room))
    : [...groupBy(all, ({ change }) => change.field)].flatMap(([field, group]): Line[] => {
        const { size } = new Set(group.map(({ pair }) => pair));
        if (size > FEW_RECORDS && room.list < Infinity) return [[`${field} changed in ${plural(size, 'record')}`]];
        return group.flatMap(({ pair, change }) =>
          headerLines(change, room).map((line): Line => [['quiet', `${shortened(pair.diff.new.id, 40)}  `], ...line]),
        );
      });
  return lines.map((line) => ({ weight: 0, line: () => line }));
}
