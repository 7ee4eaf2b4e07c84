// The regions that `subseq` is asked for, and the records that their names mean.
import { decompressors } from '@seq/compression';
import { type Feature, SeqError, type SeqRecord } from '@seq/core';
import { readFile } from '@seq/core/node';
import { quote } from '@seq/core/toolkit';
import { bed } from '@seq/seqio-gff';
import { recordNames, type Region } from '@seq/utils';
import type { Job } from '../../job.js';

/** A region, with what a line of a BED file may add. */
export interface Cut extends Region {
  readonly isMinus?: boolean;
  readonly name?: string;
}

function cutOf(id: string, feature: Feature, source: string): Cut {
  if (feature.location.kind === 'between' || feature.parts.some(({ start, end }) => end < start))
    throw new SeqError('out-of-range', `the region at ${feature.start} is empty`, { source, record: id });
  return { id, start: feature.start, end: feature.end, isMinus: feature.strand < 0, name: feature.get('label') ?? undefined };
}

/** The region of each line of a BED file, from its start to its end. */
export async function readCuts(job: Job, path: string, strict?: boolean): Promise<Cut[]> {
  const cuts: Cut[] = [];
  for await (const { id, features } of readFile(path, { format: bed, decompressors, strict, onWarning: job.onWarning }))
    for (const feature of features) if (!feature.has('Parent')) cuts.push(cutOf(id, feature, path));
  return cuts;
}

/** A name without the version at its end. */
export const unversioned = (name: string): string => name.replace(/\.\d+$/, '');

/** Says which of the names in some regions mean a record, as records go by. */
export class RegionNames {
  private readonly unseen: Set<string>;
  /** The names that have a version, by what stands before it. */
  private readonly versioned: Map<string, string[]> = new Map();
  /** For each name that no record has had so far, the ids of those that have it but for a version. */
  private readonly near: Map<string, Set<string>> = new Map();
  /** The names that have been matched loosely for good. */
  private readonly settled: Set<string> = new Set();

  constructor(names: Iterable<string>) {
    this.unseen = new Set(names);
    for (const name of this.unseen) {
      const stem = unversioned(name);
      if (stem !== name) this.versioned.set(stem, [...(this.versioned.get(stem) ?? []), name]);
    }
  }

  /** Whether a record's version, which is in its header, may be needed. */
  get hasVersions(): boolean {
    return this.versioned.size > 0;
  }

  /** Whether every name has been met so far, exactly or but for a version. */
  get areAllMet(): boolean {
    return [...this.unseen].every((name) => this.near.has(name));
  }

  /** The names that a record has, and those that it has but for a version. A later record may still have the latter exactly. */
  of(record: SeqRecord): { exact: string[]; loose: string[] } {
    const exact = recordNames(record);
    for (const name of exact) this.unseen.delete(name);
    const hasVersion = exact.some((name) => unversioned(name) !== name);
    const others = exact.flatMap((name) => (hasVersion ? unversioned(name) : (this.versioned.get(name) ?? [])));
    const loose = [...new Set(others)].filter((name) => this.unseen.has(name));
    for (const name of loose) this.near.set(name, (this.near.get(name) ?? new Set<string>()).add(record.id));
    return { exact, loose };
  }

  /** After the last record: the names that count as matched loosely. Throws for one that no record, or more than one, could mean. */
  settle(): ReadonlySet<string> {
    const matched = this.settleSoFar();
    const missing = [...this.unseen].find((name) => !this.settled.has(name));
    if (missing !== undefined) throw new SeqError('not-found', `no record has the id or accession ${quote(missing)}`);
    return matched;
  }

  /** The names that count as matched loosely among the records since the last call. Throws for one that could mean several. */
  settleSoFar(): ReadonlySet<string> {
    const matched = new Set([...this.near.keys()].filter((name) => this.unseen.has(name)));
    for (const name of matched) {
      const [first, second] = this.near.get(name)!;
      if (second !== undefined)
        throw new SeqError(
          'not-found',
          `no record has the id ${quote(name)}, which could mean ${quote(first!)} or ${quote(second)}`,
        );
      const rival = this.versioned.get(unversioned(name))?.find((other) => other !== name && this.unseen.has(other));
      if (rival && name !== unversioned(name))
        throw new SeqError(
          'not-found',
          `${quote(first!)} has no version, so it cannot be both ${quote(name)} and ${quote(rival)}`,
        );
      this.settled.add(name);
    }
    this.near.clear();
    return matched;
  }
}
