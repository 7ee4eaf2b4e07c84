import type { Feature } from '@seq/core';
import { checkSignal } from '@seq/core/toolkit';
import { featureName } from '@seq/plot';
import { breaksOf } from './call/breaks.js';
import { Coverage } from './call/coverage.js';
import { withEffects } from './call/effects.js';
import { observe } from './call/observe.js';
import { Pileup } from './call/pileup.js';
import { isCheckable, requiredFeatures } from './call/required.js';
import { readsFrom, type RecordInput, referencesFrom } from './input.js';
import { sizeOf, sum } from './numbers.js';
import { type Thresholds, thresholdsOf, type VerifyOptions } from './options.js';
import { type Placement, Placer, type Refusal } from './place/place.js';
import { Target } from './place/target.js';
import { Read } from './read/read.js';
import type { FeatureCheck, ReadResult, Verification } from './results.js';

type RecordResult = Pick<Verification, 'bases' | 'variants' | 'interruptions' | 'uncovered' | 'features'>;

function readResult(read: Read, name: string, outcome: Placement | Refusal): ReadResult {
  const { kept, qualities, bases } = read;
  const facts = {
    name,
    length: bases.length,
    qualities,
    hasPeaks: read.peaks !== undefined,
    ...(sizeOf(kept) > 0 && { kept: { start: kept.from + 1, end: kept.to } }),
  };
  if ('problem' in outcome) return { placed: false, ...facts, ...outcome };
  const { target, strand, from, to, isAmbiguous } = outcome.segments[0]!;
  const chains = outcome.segments.map(({ chain }) => chain);
  const identity = sum(chains.map(({ matches }) => matches)) / sum(chains.map(({ aligned }) => aligned));
  const place = { reference: target.index, strand, start: target.wrap(from) + 1, end: target.wrap(to - 1) + 1 };
  return { placed: true, ...facts, ...place, identity: Math.floor(identity * 1e4) / 1e4, ambiguous: isAmbiguous, chains };
}

function checkRecord(
  target: Target,
  placements: readonly Placement[],
  required: Set<Feature>,
  thresholds: Thresholds,
): RecordResult {
  const { record, index: reference } = target;
  const segments = placements.flatMap((placement) => placement.segments).filter((segment) => segment.target === target);
  const breaks = placements.flatMap((placement) =>
    breaksOf({ ...placement, segments: placement.segments.filter((segment) => segment.target === target) }),
  );
  const pileup = new Pileup(target, segments, thresholds);
  const observations = [...segments.flatMap(observe), ...breaks.flatMap(({ indels = [] }) => indels)];
  const variants = withEffects(pileup.variants(observations), record);
  const interruptions = pileup.interruptions(breaks);
  const coverage = new Coverage(target, segments, variants, interruptions);
  const features = record.features.flatMap((feature, index): FeatureCheck[] => {
    if (!isCheckable(feature)) return [];
    const naming = { reference, feature: index, name: featureName(feature) || feature.type, type: feature.type };
    return [{ ...naming, ...coverage.check(feature, index), required: required.has(feature) }];
  });
  const bases = { total: target.length, covered: coverage.covered, confirmed: coverage.confirmed };
  return { bases, variants, interruptions, uncovered: coverage.uncovered(), features };
}

function verdictOf({ bases, variants, interruptions }: RecordResult): Verification['verdict'] {
  const findings = [...variants, ...interruptions];
  if (findings.some(({ confident }) => confident)) return 'differs';
  if (bases.covered === 0) return 'not-covered';
  return bases.confirmed === bases.total && findings.length === 0 ? 'confirmed' : 'partly-confirmed';
}

function together(results: readonly RecordResult[]): RecordResult {
  const count = (key: keyof RecordResult['bases']): number => sum(results.map(({ bases }) => bases[key]));
  return {
    bases: { total: count('total'), covered: count('covered'), confirmed: count('confirmed') },
    variants: results.flatMap(({ variants }) => variants),
    interruptions: results.flatMap(({ interruptions }) => interruptions),
    uncovered: results.flatMap(({ uncovered }) => uncovered),
    features: results.flatMap(({ features }) => features),
  };
}

/**
 * Checks the reads of one sample against a reference of one or more records. A read may have a trace, qualities, or only
 * bases. One that has failed or belongs elsewhere is no error: the result says so.
 */
export function verifyReads(
  reference: RecordInput | readonly RecordInput[],
  reads: readonly RecordInput[],
  options: VerifyOptions = {},
): Verification {
  const thresholds = thresholdsOf(options);
  const references = referencesFrom(reference).map((record) => (options.circular ? record.with({ circular: true }) : record));
  const records = { references, reads: readsFrom(reads) };
  const required = requiredFeatures(references, [options.require ?? []].flat());
  const targets = references.map((record, index) => new Target(record, index, thresholds));
  const placer = new Placer(targets);
  const placements: Placement[] = [];
  const results = records.reads.map((record, index) => {
    checkSignal(options.signal);
    const read = new Read(record, thresholds);
    const reason = options.unreadable?.[index];
    const outcome: Placement | Refusal = reason ? { problem: 'unreadable', reason } : placer.place(read, index);
    if ('segments' in outcome) placements.push(outcome);
    options.onProgress?.({ done: index + 1, total: reads.length });
    return readResult(read, options.names?.[index] || record.id || `read ${index + 1}`, outcome);
  });
  const found = together(targets.map((target) => checkRecord(target, placements, required, thresholds)));
  const verdict = verdictOf(found);
  const meetsRequirements = found.features.every((check) => !check.required || check.status === 'confirmed');
  const isAllRead = results.every((read) => read.placed || read.problem !== 'unreadable');
  const passed = meetsRequirements && isAllRead && (verdict === 'confirmed' || verdict === 'partly-confirmed');
  return { verdict, passed, reads: results, ...found, records };
}
