import type { RecordFields } from '@seq/core';
import { type Cursor, ObjectCursor } from '../cursor.js';
import { toRecord } from '../record.js';
import { Motif, type MotifOptions } from './motif.js';

/** What a record must have. It must meet each list that is given, by matching any one entry in it. */
export interface RecordQuery extends MotifOptions {
  /** Whole ids or accessions, with or without the version. `*` stands for any text. */
  readonly ids?: readonly string[];
  /** Text in the description, in either case. */
  readonly descriptions?: readonly string[];
  /** IUPAC motifs or the names of restriction enzymes, as for `findMotif`. */
  readonly motifs?: readonly string[];
  /** Look for motifs across the origin of every record, also of one that does not say that it is circular. */
  readonly circular?: boolean;
}

/** Whether `text` is these pieces with anything between them. */
function fits(text: string, pieces: readonly string[]): boolean {
  if (!text.startsWith(pieces[0]!)) return false;
  let at = pieces[0]!.length;
  for (const piece of pieces.slice(1, -1)) {
    at = text.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return text.slice(at).endsWith(pieces.at(-1)!);
}

export type Test = (cursor: Cursor) => boolean;

/** One test for each list of a query. */
export function queryTests({ ids, descriptions, motifs, strand, circular }: RecordQuery): Test[] {
  const tests: Test[] = [];
  if (ids) {
    const exact = new Set(ids);
    const patterns = ids.filter((id) => id.includes('*')).map((id) => id.split('*'));
    tests.push(({ names }) => names.some((name) => exact.has(name) || patterns.some((pieces) => fits(name, pieces))));
  }
  if (descriptions) {
    const wanted = descriptions.map((text) => text.toLowerCase());
    tests.push(({ description }) => wanted.some((text) => description.toLowerCase().includes(text)));
  }
  if (motifs) {
    const wanted = motifs.map((text) => new Motif(text));
    tests.push((cursor) => wanted.some((motif) => motif.occursIn(cursor, strand, circular || cursor.circular)));
  }
  return tests;
}

/** A test for records, to give to `Array.filter` or to a reader's `filter` option. */
export function recordFilter(query: RecordQuery): (record: RecordFields) => boolean {
  const tests = queryTests(query);
  return (given) => {
    const cursor = new ObjectCursor([toRecord(given)]);
    cursor.next();
    return tests.every((test) => test(cursor));
  };
}
