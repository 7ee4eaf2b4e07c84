import { Feature, type SeqRecord } from '@seq/core';
import { entryOf } from '../bins.js';
import { rankOf } from '../features/kinds.js';
import type { Molecule } from '../molecule.js';
import type { Pace } from '../pace.js';
import { isPlaced, type Outcome, type Traveller } from '../placement.js';
import type { LiftedFeature, LiftOptions, LiftResult } from '../results.js';
import { buildFeature } from './feature.js';
import { retagger } from './identifiers.js';

interface Entry {
  readonly traveller: Traveller;
  readonly outcome: Outcome | undefined;
  readonly reasons: string[];
  target?: Molecule;
  feature?: Feature;
}

/** Whether a feature describes its whole record: the organism, the strain and the like. */
export function isWholeSource({ feature, spans, molecule }: Traveller): boolean {
  return feature.type === 'source' && spans.length === 1 && spans[0]!.to - spans[0]!.from + 1 === molecule.length;
}

/** Gives each target a `source` if the annotation has one. Only the kind of molecule is as true of the target. */
function addSources(
  entries: readonly Entry[],
  targets: readonly Molecule[],
  heirs: ReadonlyMap<Molecule, Molecule>,
): Map<Molecule, Feature> {
  const sources = new Map<Molecule, Feature>();
  const olds = entries.filter(({ traveller }) => isWholeSource(traveller));
  const sourceOf = (target: Molecule, { traveller }: Entry): Feature =>
    entryOf(sources, target, () => {
      const qualifiers = traveller.feature.qualifiers.filter(([name]) => name === 'mol_type');
      return (
        target.record.features.find(({ type }) => type === 'source') ??
        new Feature({ type: 'source', location: `1..${target.length}`, qualifiers })
      );
    });
  for (const entry of olds) {
    entry.target = heirs.get(entry.traveller.molecule);
    entry.feature = entry.target && sourceOf(entry.target, entry);
    entry.reasons.push(
      entry.target
        ? 'its organism and other details describe the old record, and are left out'
        : 'nothing of its record is found',
    );
  }
  for (const target of olds.length > 0 ? targets : []) if (target.length > 0) sourceOf(target, olds[0]!);
  return sources;
}

/** Takes away each `/Parent` that would name a feature which did not come to this record. */
function cutLooseLinks(entries: readonly Entry[], oldIds: ReadonlySet<string>): void {
  const ids = new Set(entries.map(({ feature }) => feature!.get('ID')));
  const isLoose = ([name, value]: Feature['qualifiers'][number]): boolean =>
    (name === 'Parent' || name === 'Derives_from') && oldIds.has(value!) && !ids.has(value);
  for (const entry of entries) {
    const { qualifiers } = entry.feature!;
    if (!qualifiers.some(isLoose)) continue;
    entry.feature = entry.feature!.with({ qualifiers: qualifiers.filter((qualifier) => !isLoose(qualifier)) });
    entry.reasons.push('its parent is not on this record');
  }
}

/** For each rank of placing, its place among features that start together. */
const WRITTEN_ORDER = [2, 1, 0, 3];

/** By position, with a gene before its RNA and that before its CDS. */
function inOrder(entries: readonly Entry[]): Entry[] {
  const keyed = entries.map((entry) => ({ entry, start: entry.feature!.start, rank: WRITTEN_ORDER[rankOf(entry.feature!)]! }));
  return keyed.sort((x, y) => x.start - y.start || x.rank - y.rank).map(({ entry }) => entry);
}

function describe(
  { traveller, outcome, reasons, target, feature }: Entry,
  records: ReadonlyMap<Molecule, SeqRecord>,
): LiftedFeature {
  const tenths = (share: number): number => Math.floor(1000 * share + 1e-6) / 10;
  return {
    status: outcome?.status ?? (feature ? 'placed' : 'unplaced'),
    reason: reasons.join('; '),
    old: { record: traveller.molecule.record, feature: traveller.feature },
    ...(feature && { new: { record: records.get(target!)!, feature } }),
    ...(isPlaced(outcome) && {
      foundBy: outcome.routes[0]!.foundBy,
      identity: tenths(outcome.identity),
      coverage: tenths(outcome.coverage),
    }),
  };
}

/** What is known once every feature has its outcome. */
export interface Journey {
  readonly travellers: readonly Traveller[];
  readonly outcomes: ReadonlyMap<Traveller, Outcome>;
  readonly targets: readonly Molecule[];
  /** For each annotated record, the target that has most of it. */
  readonly heirs: ReadonlyMap<Molecule, Molecule>;
  readonly closed: readonly Molecule[];
}

export async function assemble(
  { travellers, outcomes, targets, heirs, closed }: Journey,
  options: LiftOptions,
  pace: Pace,
): Promise<LiftResult> {
  const entries: Entry[] = [];
  const arrivals = new Map<Molecule, Entry[]>();
  for (const traveller of travellers) {
    const outcome = outcomes.get(traveller);
    const entry: Entry = { traveller, outcome, reasons: [...(outcome?.reasons ?? [])] };
    entries.push(entry);
    if (!isPlaced(outcome)) continue;
    entry.target = outcome.molecule;
    entry.feature = buildFeature(
      traveller,
      outcome,
      options,
      (reason) => entry.reasons.includes(reason) || entry.reasons.push(reason),
    );
    entryOf(arrivals, entry.target, () => []).push(entry);
    await pace.at(entries.length / travellers.length);
  }
  const sources = addSources(entries, targets, heirs);
  const oldIds = new Set(travellers.flatMap(({ feature }) => feature.get('ID') ?? []));
  const retag = options.locusTagPrefix === undefined ? undefined : retagger(options.locusTagPrefix);
  const records = new Map<Molecule, SeqRecord>();
  for (const target of targets) {
    const { record, circular } = target;
    const own = inOrder(arrivals.get(target) ?? []);
    if (retag) for (const entry of own) entry.feature = retag(entry.feature!);
    if (oldIds.size > 0) cutLooseLinks(own, oldIds);
    const source = sources.get(target);
    const features = [
      ...(source && !record.features.includes(source) ? [source] : []),
      ...record.features,
      ...own.map(({ feature }) => feature!),
    ];
    records.set(target, record.with({ features, circular }));
  }
  const features = entries.map((entry) => describe(entry, records));
  const counts = { placed: 0, repaired: 0, partial: 0, broken: 0, unplaced: 0 };
  for (const { status } of features) counts[status]++;
  return { records: [...records.values()], features, counts, closed: closed.map((target) => records.get(target)!) };
}
