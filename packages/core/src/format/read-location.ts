import { type Place, quote, SeqError } from '../error.js';
import type { ParseContext } from './parser.js';
import { formatLocation } from '../location/format.js';
import type { Location, Position } from '../location/location.js';
import { parseLocationWith } from '../location/parse.js';
import { positionBounds } from '../location/parts.js';

/** The molecule that a location lies on, and where in the file the location stands. */
export interface LocationSetting extends Pick<Place, 'line' | 'record'> {
  readonly length: number;
  readonly circular: boolean;
}

/** Editors write an origin-crossing feature as `7028..286`; Ensembl writes an insertion site as `166..165`. */
function meaningOfBackwards(start: Position, end: Position, { length, circular }: LocationSetting): Location | undefined {
  if (circular && positionBounds(start)![1] <= length) {
    const parts: Location[] = [
      { kind: 'range', start, end: length },
      { kind: 'range', start: 1, end },
    ];
    return { kind: 'join', parts };
  }
  return typeof end === 'number' && start === end + 1 ? { kind: 'between', left: end, right: end + 1 } : undefined;
}

/**
 * Reads a location as files really write it, or through the caller's own location parser.
 * Known slips are repaired with a warning; other text is kept as an `unparsed` location, also with a warning.
 */
export function readLocation(
  text: string,
  setting: LocationSetting,
  context: Pick<ParseContext, 'limits' | 'parseLocation' | 'warn'>,
): Location {
  if (context.parseLocation) return context.parseLocation(text);
  const place = { line: setting.line, record: setting.record };
  let notes: Set<string> | undefined;
  let location: Location;
  try {
    location = parseLocationWith(text, context.limits.maxNesting, {
      note: (what) => (notes ??= new Set()).add(what),
      backwards(start, end) {
        (notes ??= new Set()).add('its start is after its end');
        return meaningOfBackwards(start, end, setting);
      },
    });
  } catch (error) {
    if (!(error instanceof SeqError)) throw error;
    if (error.code !== 'invalid-location') throw new SeqError(error.code, error.reason, place);
    context.warn(error.code, `${error.reason}; the feature is kept with this text`, place);
    return { kind: 'unparsed', text };
  }
  if (notes)
    context.warn(
      'repaired',
      `read the location ${quote(text)} as ${quote(formatLocation(location))}: ${[...notes].join(', ')}`,
      place,
    );
  return location;
}
