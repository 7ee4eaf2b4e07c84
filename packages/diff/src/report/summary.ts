import type { Qualifier } from '@seq/core';
import { grouped, isPseudo, plural } from '@seq/core/toolkit';
import { groupBy } from '../collections.js';
import type { RecordPair } from '../records/file-diff.js';
import type { RecordDiff } from '../records/record-diff.js';
import type { FeatureDiff, FeatureStatus } from '../results.js';
import { effectName, reorientation } from './describe.js';
import { latest } from './items.js';
import { joined, type Line, type Tone } from './line.js';
import { listed, unitOf } from './words.js';

/** A labelled line of the summary. */
export type Fact = readonly [label: string, line: Line];

export const STATUS_TONES: Record<FeatureStatus, Tone> = {
  changed: 'changed',
  lost: 'lost',
  gained: 'gained',
  shifted: 'plain',
  unchanged: 'quiet',
};

function sequenceFact(diff: RecordDiff): Line {
  const { sequence, old: older, new: newer } = diff;
  const size = `${older.length === newer.length ? '' : `${grouped(older.length)} → `}${grouped(newer.length)} ${unitOf(newer)}`;
  if (!sequence.compared) {
    const which = older.residues
      ? 'the new record holds no'
      : newer.residues
        ? 'the old record holds no'
        : 'neither record holds';
    return [['changed', 'not compared'], `: ${which} residues`];
  }
  if (sequence.identical) return [['strong', 'identical'], ` (${size})`, diff.identical ? '' : '; only the annotation changed'];
  const counts = [...groupBy(sequence.edits, ({ kind }) => kind)].map(([kind, { length }]) => plural(length, kind));
  const events = [...reorientation(diff), ...counts].join(', ');
  const isSameMolecule = events && counts.length === 0;
  return [['changed', isSameMolecule ? 'the same molecule' : 'changed'], `${events && ': '}${events} (${size})`];
}

function countsByStatus(items: readonly { readonly status: FeatureStatus }[]): Line {
  const groups = groupBy(items, ({ status }) => status);
  const present = (Object.keys(STATUS_TONES) as FeatureStatus[]).filter((status) => groups.has(status));
  return joined(
    present.map((status) => [[STATUS_TONES[status], `${grouped(groups.get(status)!.length)} ${status}`]]),
    ', ',
  );
}

/** What happened to genes, which a count of features hides. */
function geneFact(diff: RecordDiff, features: readonly FeatureDiff[]): string {
  const byType = groupBy(features, (feature) => latest(diff, feature).type);
  const genes = byType.get('gene') ?? byType.get('CDS') ?? [];
  const count = (test: (gene: FeatureDiff) => boolean): number => genes.filter(test).length;

  const hasPseudo = (gene: FeatureDiff, side: 'old' | 'new'): boolean => isPseudo(diff[side].features[gene[side]!]!);
  const indices = (side: 'old' | 'new'): Set<number | null> =>
    new Set(diff.regroupings.flatMap((regrouping) => regrouping[side]));
  const regrouped = { old: indices('old'), new: indices('new') };
  const namesPseudo = (qualifier: Qualifier): boolean => qualifier[0] === 'pseudo' || qualifier[0] === 'pseudogene';
  const turned = genes.filter(
    ({ status, qualifiers }) =>
      status === 'changed' && (qualifiers.lost.some(namesPseudo) || qualifiers.gained.some(namesPseudo)),
  );
  const counts: [number, string][] = [
    [count(({ status, old }) => status === 'lost' && !regrouped.old.has(old)), 'lost'],
    [count((gene) => gene.status === 'gained' && !regrouped.new.has(gene.new)), 'gained'],
    [count(isRenamed), 'renamed'],
    [count(({ changes }) => changes.includes('location')), 'with new bounds'],
    [diff.regroupings.filter(({ kind }) => kind === 'split').length, 'split'],
    [diff.regroupings.filter(({ kind }) => kind === 'fusion').length, 'fused'],
    [turned.filter((gene) => !hasPseudo(gene, 'old') && hasPseudo(gene, 'new')).length, 'now pseudo'],
    [turned.filter((gene) => hasPseudo(gene, 'old') && !hasPseudo(gene, 'new')).length, 'no longer pseudo'],
  ];
  return counts.flatMap(([number, what]) => (number > 0 ? `${grouped(number)} ${what}` : [])).join(', ');
}

const has = (list: readonly Qualifier[], name: string): boolean => list.some((qualifier) => qualifier[0] === name);

export const isRenamed = ({ qualifiers: { lost, gained } }: FeatureDiff): boolean =>
  (has(lost, 'gene') && has(gained, 'gene')) || (has(lost, 'label') && has(gained, 'label'));

function proteinFact(diff: RecordDiff, features: readonly FeatureDiff[]): string {
  const coding = features.filter(
    (feature) => !feature.matchedBy && latest(diff, feature).type === 'CDS' && !isPseudo(latest(diff, feature)),
  );
  const effects = features.filter(({ protein }) => protein).flatMap(({ protein }) => protein!.effects);
  return [
    ...[...groupBy(effects, (effect) => effect)]
      .sort((a, b) => b[1].length - a[1].length)
      .map(([effect, { length }]) => plural(length, effectName(effect))),
    ...[...groupBy(coding, ({ status }) => status)]
      .sort(([a], [b]) => (a < b ? 1 : -1))
      .map(([status, { length }]) => `${grouped(length)} ${status}`),
  ].join(', ');
}

/** `features` holds the unchanged ones too. */
export function recordSummary(diff: RecordDiff, features: readonly FeatureDiff[]): Fact[] {
  const texts = {
    Genes: geneFact(diff, features),
    Proteins: proteinFact(diff, features),
    Header: listed([...new Set(diff.header.map(({ field }) => field))], 10),
  };
  return [
    ['Sequence', sequenceFact(diff)],
    ...(features.length > 0 ? [['Features', countsByStatus(features)] as const] : []),
    ...Object.entries(texts).flatMap(([label, text]): Fact[] => (text ? [[label, [text]]] : [])),
  ];
}

export const recordStatus = (pair: RecordPair): FeatureStatus =>
  pair.old === null ? 'gained' : pair.new === null ? 'lost' : pair.diff.identical ? 'unchanged' : 'changed';

export function fileSummary(pairs: readonly RecordPair[]): Fact[] {
  const paired = pairs.filter(({ pairedBy }) => pairedBy).map(({ diff }) => diff.sequence);
  const changed = paired.filter(({ compared, identical }) => compared && !identical).length;
  const unknown = paired.filter(({ compared }) => !compared).length;
  const verdicts: (Line | false)[] = [
    changed > 0 && [['changed', `changed in ${plural(changed, 'record')}`]],
    paired.length > changed + unknown && [`identical in ${plural(paired.length - changed - unknown, 'record')}`],
    unknown > 0 && [`not compared in ${plural(unknown, 'record')}`],
  ];
  const records: Fact = [
    'Records',
    pairs.length > 0 ? countsByStatus(pairs.map((pair) => ({ status: recordStatus(pair) }))) : ['none'],
  ];
  return paired.length > 0
    ? [
        records,
        [
          'Sequence',
          joined(
            verdicts.filter((line) => line !== false),
            ', ',
          ),
        ],
      ]
    : [records];
}
