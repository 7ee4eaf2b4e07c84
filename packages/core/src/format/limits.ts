import { beyondLimit, type Place, quote, SeqError } from '../error.js';
import { MAX_NESTING } from '../location/location.js';

/** Bounds on input, far above real data, so that a damaged file is refused before it exhausts memory. */
export interface Limits {
  /** Bytes in one record or alignment. */
  readonly maxRecordSize: number;
  /** Bytes in one line. FASTA residue lines are exempt. */
  readonly maxLineLength: number;
  /** Depth of nesting in a location, an XML document or a NEXUS comment. */
  readonly maxNesting: number;
  /** Bytes in one chunk of a trace file, once decompressed. */
  readonly maxInflatedSize: number;
}

/** The limits that apply unless the caller gives others. */
export const DEFAULT_LIMITS: Limits = {
  maxRecordSize: 2_000_000_000,
  maxLineLength: 500_000_000,
  maxNesting: MAX_NESTING,
  maxInflatedSize: 64_000_000,
};

/** The caller's limits over the defaults. */
export function resolveLimits(given: Partial<Limits> = {}): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(limits, name) || !(value > 0)) {
      const known = Object.keys(limits).join(', ');
      throw new SeqError('invalid-argument', `expected a number above 0 for one of ${known}, found ${quote(`${name}=${value}`)}`);
    }
    limits[name as keyof Limits] = value;
  }
  return limits;
}

export { MAX_STRING_LENGTH } from '../text/bytes.js';

/** The refusal for passing a limit. It names the option that raises it. */
export const limitError: (name: keyof Limits, limit: number, what: string, place?: Place) => SeqError = beyondLimit;
