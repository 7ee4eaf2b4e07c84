import { SeqError } from '../error.js';
import type { SeqRecord } from '../model/record.js';
import { type PerBase, perBase } from '../model/trace-fields.js';

const MAX_CALLS = 100_000;
const FULL_HEIGHT = 1000;
// ABI files hold a peak's position in a signed 16-bit number.
const USUAL_MAX_SAMPLES = 32_767;

/** For each of A, C, G and T, the calls that may stand for it. */
const CALLS_FOR = { A: 'AMRWVHDN', C: 'CMSYVHBN', G: 'GRSKVDBN', T: 'TUWYKHDBN' };

const spacingFor = (callCount: number): number => Math.max(4, Math.min(12, Math.floor(USUAL_MAX_SAMPLES / (callCount + 1))));

/** Evenly spaced peaks for some calls. */
export function evenPeaks(callCount: number): Int32Array {
  const spacing = spacingFor(callCount);
  return new Int32Array(callCount).map((_, at) => (at + 1) * spacing);
}

/** Made-up channels: a bell at each peak, taller for a better call, and shared among the bases of an ambiguous one. */
export function synthesizeChannels(
  { id, residues, quality }: SeqRecord,
  peaks: Int32Array,
  lastPeak: number,
): PerBase<Int32Array> {
  if (residues.length > MAX_CALLS) {
    throw new SeqError('unsupported', `a trace can be made up for at most ${MAX_CALLS} residues, not ${residues.length}`, {
      record: id,
    });
  }
  const spacing = spacingFor(residues.length);
  const channels = perBase(() => new Int32Array(peaks.length > 0 ? lastPeak + spacing + 1 : 0));
  const choices = Object.entries(CALLS_FOR) as [keyof typeof CALLS_FOR, string][];
  peaks.forEach((peak, call) => {
    const bases = choices.filter(([, calls]) => calls.includes(residues[call]!.toUpperCase()));
    const height = (FULL_HEIGHT * (0.25 + Math.min(quality?.[call] ?? 60, 60) / 80)) / bases.length;
    for (const [base] of bases) {
      for (let at = Math.max(0, peak - spacing); at <= peak + spacing; at++) {
        const sample = Math.round(height * Math.exp(-12 * ((at - peak) / spacing) ** 2));
        channels[base][at] = Math.max(channels[base][at]!, sample);
      }
    }
  });
  return channels;
}
