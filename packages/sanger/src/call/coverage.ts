import type { Feature } from '@seq/core';
import { allows, codeFor, onStrand, PAIRS } from '../bases.js';
import { runsOf, sum } from '../numbers.js';
import { NO_CALL } from '../place/facing.js';
import type { Segment } from '../place/segment.js';
import type { Target } from '../place/target.js';
import { doubleAt } from '../read/double.js';
import type { FeatureCheck, Finding, Interruption, Stretch, Variant } from '../results.js';

function countOnes(marks: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < marks.length; at++) count += marks[at]!;
  return count;
}

/** Which bases of one record the good reads cover, and what they say of its features. */
export class Coverage {
  private readonly isCovered: Uint8Array;
  private readonly isConfirmed: Uint8Array;

  constructor(
    private readonly target: Target,
    segments: readonly Segment[],
    private readonly variants: readonly Variant[],
    private readonly interruptions: readonly Interruption[],
  ) {
    this.isCovered = new Uint8Array(target.length);
    for (const segment of segments) if (!segment.isAmbiguous) this.addMatches(segment);
    this.isConfirmed = this.isCovered.slice();
    for (const { position, ref, confident, conflict } of variants) {
      const bases = [position - 1, position - 1 + ref.length] as const;
      if (confident || conflict) this.isCovered.fill(1, ...bases);
      this.isConfirmed.fill(0, ...bases);
    }
  }

  get covered(): number {
    return countOnes(this.isCovered);
  }

  get confirmed(): number {
    return countOnes(this.isConfirmed);
  }

  uncovered(): Stretch[] {
    const { index: reference, circular, length } = this.target;
    const gaps = runsOf(this.isCovered, 0).map(({ from, to }) => ({ reference, start: from + 1, end: to }));
    const [first, last] = [gaps[0], gaps.at(-1)];
    if (!circular || first === last || first?.start !== 1 || last?.end !== length) return gaps;
    return [...gaps.slice(1, -1), { reference, start: last.start, end: first.end }];
  }

  check(feature: Feature, index: number): Pick<FeatureCheck, 'length' | 'covered' | 'status'> {
    const parts = feature.parts.filter(({ accession, start, end }) => !accession && start <= end);
    const length = sum(parts.map(({ start, end }) => end - start + 1));
    const covered = sum(parts.map(({ start, end }) => countOnes(this.isCovered.subarray(start - 1, end))));
    const findings: Finding[] = [
      ...this.variants.filter(({ effects }) => effects.some((effect) => effect.feature === index)),
      ...this.interruptions.filter(({ position }) => parts.some(({ start, end }) => position >= start && position <= end)),
    ];
    if (findings.some(({ confident }) => confident)) return { length, covered, status: 'differs' };
    if (covered < length) return { length, covered, status: covered > 0 ? 'partly-covered' : 'not-covered' };
    return { length, covered, status: findings.length > 0 ? 'doubtful' : 'confirmed' };
  }

  private addMatches(segment: Segment): void {
    const { read, strand, target } = segment;
    for (let at = segment.from; at < segment.to; at++) {
      const call = segment.callAt(at);
      if (call === NO_CALL) continue;
      const expected = onStrand(target.baseAt(at), strand);
      const double = PAIRS[expected] ? doubleAt(read, call) : undefined;
      const isConfirmed = double
        ? codeFor(double.bases) === expected && double.weight >= read.thresholds.good
        : allows(expected, read.bases[call]!) && read.confirms(call);
      if (isConfirmed) this.isCovered[target.wrap(at)] = 1;
    }
  }
}
