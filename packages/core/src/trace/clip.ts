import type { Feature } from '../model/feature.js';
import type { SeqRecord } from '../model/record.js';
import type { CallRange } from '../model/trace-fields.js';

/** Whether a feature marks one end of a read as poor, which is how EXP and PLN files give their clip points. */
export function isPoorEnd(feature: Feature, length: number): boolean {
  const [part, ...others] = feature.parts;
  return feature.get('clip') === 'quality' && others.length === 0 && (part?.start === 1 || part?.end === length);
}

/** The good calls of a read: those within its trace's clip that no feature marks as a poor end. Absent if nothing is clipped. */
export function clipOfRead({ trace, features, length }: SeqRecord): CallRange | undefined {
  let [start, end] = [trace?.clip?.start ?? 1, Math.min(trace?.clip?.end ?? length, length)];
  for (const feature of features.filter((one) => isPoorEnd(one, length))) {
    const part = feature.parts[0]!;
    if (part.start === 1) start = Math.max(start, part.end + 1);
    else end = Math.min(end, part.start - 1);
  }
  start = Math.min(start, length + 1);
  return start > 1 || end < length ? { start, end: Math.max(end, start - 1) } : undefined;
}
