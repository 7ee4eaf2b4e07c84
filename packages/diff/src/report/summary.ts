import { grouped, plural } from '@seq/core/toolkit';
import { UNALIGNED } from '../chains/path.js';
import { groupBy, sum } from '../collections.js';
import type { RecordDiff, RecordPair } from '../records/results.js';
import type { FeatureStatus, SequenceEdit } from '../results.js';
import { listed, unitOf } from '../words.js';
import { percent, reorientation } from './describe.js';
import { countProteins } from './gene-counts.js';
import { joined, type Line, type Tone } from './line.js';
import { headerChanges, pairTitle, plainPairs, recordStatus, regroupedRecords } from './record-lists.js';
import { oldFeaturesOf, type Scene } from './scene.js';
import { localEvents, tellingEdits } from './sequence-lists.js';

/** A labelled line of the summary. */
export type Fact = readonly [label: string, line: Line];

export const STATUS_TONES: Record<FeatureStatus, Tone> = {
  changed: 'changed',
  lost: 'lost',
  gained: 'gained',
  shifted: 'plain',
  unchanged: 'quiet',
};

/** A long stretch that gave way to another as long is no substitution to a reader. */
const kindOf = ({ kind, old }: SequenceEdit): string =>
  kind === 'substitution' && old.length >= UNALIGNED ? 'replacement' : kind;

/** How many rearrangements and edits there are of each kind. */
function eventCounts(scene: Scene): string[] {
  const { chains, edits } = scene.alignment;
  const counts = new Map<string, number>();
  const count = (kind: string): unknown => counts.set(kind, (counts.get(kind) ?? 0) + 1);
  for (const { kind } of localEvents(scene)) count(kind);
  for (const number of tellingEdits(scene)) if (!chains[edits[number]!.chain]!.copy) count(kindOf(edits[number]!));
  return Array.from(counts, ([kind, number]) =>
    kind === 'copy' && number > 1 ? `${grouped(number)} copies` : plural(number, kind),
  );
}

function sizeText({ pairs }: Scene): string {
  const [before, after] = (['old', 'new'] as const).map((side) =>
    sum(pairs, (pair) => (pair[side] === null ? 0 : pair.diff[side].length)),
  );
  return `${before === after ? '' : `${grouped(before!)} → `}${grouped(after!)} ${unitOf(pairs[0]!.diff.new)}`;
}

function pairSequence(scene: Scene, diff: RecordDiff): Line {
  const { sequence, old: older, new: newer } = diff;
  if (!sequence.compared) {
    const which = older.residues
      ? 'the new record holds no'
      : newer.residues
        ? 'the old record holds no'
        : 'neither record holds';
    return [['changed', 'not compared'], `: ${which} residues`];
  }
  if (sequence.identical)
    return [['strong', 'identical'], ` (${sizeText(scene)})`, diff.identical ? '' : '; only the annotation changed'];
  const counts = eventCounts(scene);
  const events = [...reorientation(diff), ...counts].join(', ');
  return [
    ['changed', events && counts.length === 0 ? 'the same molecule' : 'changed'],
    `${events && ': '}${events} (${sizeText(scene)})`,
  ];
}

function fileSequence(scene: Scene): Fact[] {
  const paired = scene.pairs.filter(({ pairedBy }) => pairedBy).map(({ diff }) => diff.sequence);
  const events = eventCounts(scene).join(', ');
  if (regroupedRecords(scene).length > 0) {
    return [
      [
        'Sequence',
        events ? [['changed', 'changed'], `: ${events} (${sizeText(scene)})`] : [['strong', 'no edits'], ` (${sizeText(scene)})`],
      ],
    ];
  }
  const changed = paired.filter(({ compared, identical }) => compared && !identical).length;
  const unknown = paired.filter(({ compared }) => !compared).length;
  const verdicts: (Line | false)[] = [
    changed > 0 && [['changed', `changed in ${plural(changed, 'record')}`]],
    paired.length > changed + unknown && [`identical in ${plural(paired.length - changed - unknown, 'record')}`],
    unknown > 0 && [`not compared in ${plural(unknown, 'record')}`],
  ];
  return [
    [
      'Sequence',
      joined(
        verdicts.filter((line) => line !== false),
        ', ',
      ),
    ],
    ['Edits', [events]],
  ];
}

function alignedFact({ alignment, pairs }: Scene): Line {
  const { identity, oldAligned, newAligned, oldRecords } = alignment;
  const isWhole = pairs.filter(({ old }) => old !== null).length === oldRecords.length;
  if (!isWhole || !pairs.some(({ diff: { sequence } }) => sequence.compared && !sequence.identical)) return [];
  if (oldAligned === 0) return ['nothing: the sequences are unrelated'];
  return [`${percent(oldAligned)} of the old and ${percent(newAligned)} of the new, at ${percent(identity)} identity`];
}

function countsByStatus(items: readonly { readonly status: FeatureStatus }[]): Line[] {
  const groups = groupBy(items, ({ status }) => status);
  const present = (Object.keys(STATUS_TONES) as FeatureStatus[]).filter((status) => groups.has(status));
  return present.map((status) => [[STATUS_TONES[status], `${grouped(groups.get(status)!.length)} ${status}`]]);
}

function recordsFact(scene: Scene): Line {
  const regrouped = [...groupBy(regroupedRecords(scene), ({ kind }) => kind)].map(([kind, events]): Line => {
    const [wholes, pieces] = [events.length, sum(events, (event) => event.pieces.length)].map(grouped);
    return [['changed', kind === 'split' ? `${wholes} split into ${pieces}` : `${pieces} joined into ${wholes}`]];
  });
  const isRenamed = ({ pairedBy }: RecordPair): boolean => pairedBy === 'sequence';
  const plain = plainPairs(scene);
  const renamed = plain.filter(isRenamed).length;
  const others = countsByStatus(plain.filter((pair) => !isRenamed(pair)).map((pair) => ({ status: recordStatus(pair) })));
  return joined([...regrouped, ...(renamed > 0 ? [[['changed', `${grouped(renamed)} renamed`]] as const] : []), ...others], ', ');
}

/** What one side's format cannot hold, in any pair. */
export const notCompared = ({ pairs }: Scene): string[] => [...new Set(pairs.flatMap(({ diff }) => diff.notCompared))];

const isOfFeatures = (name: string): boolean => name.startsWith('/') || name.endsWith('features');

function featuresFact(scene: Scene): Line {
  const skipped = notCompared(scene).filter(isOfFeatures);
  const remark = skipped.length > 0 ? [`; not compared: ${listed(skipped, 10)}`] : [];
  if (!skipped.includes('features')) return [...joined(countsByStatus(scene.changes), ', '), ...remark];
  const total = sum(scene.pairs, ({ diff }) => oldFeaturesOf(diff).length);
  const rest = scene.pairs.every(({ diff }) => diff.old.features.length === 0)
    ? "the old file's format holds none; swap the files to see what the edits do to the new ones"
    : `the new file's format holds none; the edits touch ${grouped(scene.changes.length)} of the old ${grouped(total)}`;
  return [['changed', 'not compared'], `: ${rest}`];
}

function headerFact(scene: Scene): string {
  const changed = listed([...new Set(headerChanges(scene).map(({ change }) => change.field))], 10);
  const skipped = listed(
    notCompared(scene).filter((field) => !isOfFeatures(field)),
    10,
  );
  return [changed, skipped && `not compared: ${skipped}`].filter(Boolean).join('; ');
}

export function summaryOf(scene: Scene, genes: string): Fact[] {
  const [pair] = scene.pairs;
  const top: Fact[] = scene.isSingle
    ? [
        ['Record', pairTitle(pair!)],
        ['Sequence', pairSequence(scene, pair!.diff)],
      ]
    : [['Records', recordsFact(scene)], ...fileSequence(scene)];
  const facts: Fact[] = [
    ...top,
    ['Aligned', alignedFact(scene)],
    ['Features', featuresFact(scene)],
    ['Genes', [genes]],
    ['Proteins', [countProteins(scene)]],
    ['Header', [headerFact(scene)]],
  ];
  return facts.filter(([, line]) => line.some(Boolean));
}
