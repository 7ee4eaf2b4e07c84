import { wrongShape } from '../error.js';
import { tryLocation } from '../location/parse.js';
import type { Location } from '../location/location.js';
import { Feature } from './feature.js';
import { type RecordJSON, SeqRecord } from './record.js';
import { withStoredHints } from './stored-hints.js';
import { Trace } from './trace.js';

/** A feature whose location could not be read was stored with its text, and comes back the same way. */
function reviveLocation(location: Location | string): Location {
  return typeof location === 'string' ? (tryLocation(location) ?? { kind: 'unparsed', text: location }) : location;
}

/** Rebuilds a record after `JSON.stringify`, `structuredClone` or `postMessage`. For files, use the jsonl format, which checks more. */
export function recordFromJSON(data: RecordJSON): SeqRecord {
  if (typeof data !== 'object' || !data || !Array.isArray(data.features ?? []))
    throw wrongShape("a record as plain data, such as { id: 'a', residues: 'ACGT', features: [] }", data);
  return new SeqRecord({
    ...data,
    features: data.features?.map(
      (fields) => new Feature({ ...withStoredHints(fields), location: reviveLocation(fields?.location) }),
    ),
    trace: data.trace && new Trace(data.trace),
  });
}
