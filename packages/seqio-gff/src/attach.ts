import { SeqError, SeqRecord, type WarningOptions } from '@seq/core';
import { addTo, deferRecord, deferredOf, quote, report } from '@seq/core/toolkit';
import { differsByVersion, unversioned } from './versions.js';

type Records = Iterable<SeqRecord> | AsyncIterable<SeqRecord>;

/** Options for `attachSequences`. */
export interface AttachOptions extends WarningOptions {
  /** A name for the sequences' file in messages. */
  readonly source?: string;
  /** Skips a record that has no sequence, or one that is too short, and passes its error here. Without it, the error is thrown. */
  readonly onInvalid?: (error: SeqError) => void;
}

/** An id without the database tag of `lcl|contig1`, `ref|NC_000913.3|` or `gnl|centre|contig1`. */
const bare = (id: string): string => /^(?:gi\|\d+\|)?(?:gnl\|[^|]*|lcl|ref|gb|emb|dbj|tp[ged])\|([^|]+)/.exec(id)?.[1] ?? id;

/** Reads sequences only as far as it must, and holds those that it passed on the way. */
class SequencePool {
  first?: string;
  private readonly unused: Set<SeqRecord> = new Set();
  private readonly byName: Map<string, SeqRecord> = new Map();
  /** The sequences that are left once all have been read, by their ids without a version. */
  private byStem?: Map<string, SeqRecord[]>;
  readonly rest: AsyncGenerator<SeqRecord, undefined>;

  constructor(sequences: Records) {
    this.rest = (async function* () {
      yield* sequences;
      return undefined;
    })();
  }

  async take(id: string): Promise<SeqRecord | undefined> {
    while (!this.byName.has(bare(id))) {
      const { value } = await this.rest.next();
      if (!value) return undefined;
      this.first ??= value.id;
      this.unused.add(value);
      for (const name of namesOf(value)) if (!this.byName.has(name)) this.byName.set(name, value);
    }
    return this.remove(this.byName.get(bare(id))!);
  }

  /** After `take` has failed: the one sequence whose id differs only by a version. */
  takeVersion(id: string): SeqRecord | undefined {
    if (!this.byStem) {
      this.byStem = new Map();
      for (const sequence of this.unused) addTo(this.byStem, unversioned(bare(sequence.id)), sequence);
    }
    const [found, other] = this.byStem.get(unversioned(bare(id))) ?? [];
    return found && !other && this.unused.has(found) && differsByVersion(bare(id), bare(found.id))
      ? this.remove(found)
      : undefined;
  }

  private remove(found: SeqRecord): SeqRecord {
    this.unused.delete(found);
    for (const name of namesOf(found)) if (this.byName.get(name) === found) this.byName.delete(name);
    return found;
  }

  async *leftOver(): AsyncGenerator<SeqRecord> {
    yield* this.unused;
    yield* this.rest;
  }
}

const namesOf = ({ id, accession, annotations: { version } }: SeqRecord): string[] =>
  version === undefined ? [bare(id)] : [bare(id), `${accession}.${version}`];

function joined(record: SeqRecord, sequence: SeqRecord, options: AttachOptions): SeqRecord {
  const place = { source: options.source, record: record.id };
  const { residues, alphabet, description } = sequence;
  if (record.length > residues.length) {
    const reason = `expected at least ${record.length} residues, as the annotation has, found ${residues.length}`;
    throw new SeqError('length-mismatch', reason, place);
  }
  // A table that states no length is given that of its furthest feature.
  if (record.length > 0 && record.length < residues.length && record.layout?.lengthInferred !== true) {
    const reason = `the annotation gives a length of ${record.length}, but there are ${residues.length} residues`;
    report(new SeqError('length-mismatch', reason, place), options);
  }
  const changes = {
    residues,
    alphabet: record.alphabet === 'unknown' ? alphabet : record.alphabet,
    description: record.description || description,
    circular: record.circular || sequence.circular || /\[topology ?= ?circular\]/i.test(description),
    layout: undefined,
  };
  const halves = deferredOf(record);
  return halves ? deferRecord({ ...halves, bare: new SeqRecord({ ...halves.bare, ...changes }, false) }) : record.with(changes);
}

/**
 * Gives the records of a GFF3, GTF, BED or tbl file the residues of the `sequences` with the same ids, which may come in any order.
 * Sequences that have no annotation follow at the end. Ids that differ only by a version match with a warning.
 * A record that already has residues keeps them.
 */
export async function* attachSequences(
  annotated: Records,
  sequences: Records,
  options: AttachOptions = {},
): AsyncGenerator<SeqRecord> {
  const pool = new SequencePool(sequences);
  let [attached, kept] = [0, 0];
  try {
    for await (const record of annotated) {
      const place = { source: options.source, record: record.id };
      const exact = await pool.take(record.id);
      const sequence = exact ?? (record.residues ? undefined : pool.takeVersion(record.id));
      let result = record;
      try {
        if (record.residues) {
          kept++;
          if (sequence && sequence.residues.toUpperCase() !== record.residues.toUpperCase())
            report(new SeqError('suspicious', "these residues differ from the annotation's own, which are kept", place), options);
        } else if (sequence) {
          attached++;
          const reason = `the residues are those of ${quote(sequence.id)}, whose id differs by a version`;
          if (!exact) report(new SeqError('repaired', reason, place), options);
          result = joined(record, sequence, options);
        } else {
          const found = pool.first === undefined ? 'there are no sequences' : `the first there is ${quote(pool.first)}`;
          throw new SeqError('missing-data', `expected a sequence with this id; ${found}`, place);
        }
      } catch (error) {
        if (!(error instanceof SeqError) || !options.onInvalid) throw error;
        options.onInvalid(error);
        continue;
      }
      yield result;
    }
    if (attached > 0 || kept === 0) yield* pool.leftOver();
  } finally {
    await pool.rest.return(undefined);
  }
}
