import { type Batch, SeqError, SeqRecord } from '@seq/core';
import { checkRange, decodeAscii, encodeText } from '@seq/core/toolkit';
import type { IndexedFasta } from '@seq/faidx';
import { truncate } from '@seq/utils';
import { attempt } from '../../input/kinds.js';
import type { Input } from '../../input/open.js';
import type { Job } from '../../job.js';
import type { PipelineOptions, Stage } from '../../pipeline.js';
import { editing, type Watchers, watchers } from '../../stages.js';
import { usableIndex } from './fasta-index.js';
import { withTopology } from './flags.js';
import { type Cut, RegionNames } from './regions.js';

export interface CutOptions extends PipelineOptions {
  readonly bed?: string[];
  readonly ignoreStrand?: boolean;
  readonly circular?: boolean;
}

/** A cut of a record whose name differs by a version. It counts only if no record turns out to have the name exactly. */
interface Waiting {
  readonly name: string;
  readonly path: string;
  readonly outcome: SeqRecord | SeqError;
}

/** To cut a region out of each of more records than this, reading them all is quicker than an index. */
const MAX_RECORDS_TO_SEEK = 10_000;

const endOf = ({ start, end }: Cut, length: number): number => end ?? Math.max(start, length);
const named = (id: string): SeqRecord => new SeqRecord({ id, residues: '' }, false);

function asOutcome(error: unknown): SeqError {
  if (error instanceof SeqError) return error;
  throw error;
}

/** The result, with residues that do not keep the whole record in memory, or else the error. */
function outcomeOf(make: () => SeqRecord): SeqRecord | SeqError {
  try {
    const part = make();
    return part.with({ residues: decodeAscii(encodeText(part.residues)) });
  } catch (error) {
    return asOutcome(error);
  }
}

/** Cuts regions out of records as they go by, or through a FASTA file's index. */
export class Cutter {
  private readonly byId: Map<string | undefined, Cut[]>;
  private readonly names: RegionNames;
  private readonly waiting: Waiting[] = [];

  constructor(
    private readonly job: Job,
    private readonly cuts: readonly Cut[],
    private readonly options: CutOptions,
    private readonly hasOneInput: boolean,
  ) {
    this.byId = new Map(cuts.map(({ id }) => [id, []]));
    for (const cut of cuts) this.byId.get(cut.id)!.push(cut);
    this.names = this.freshNames();
  }

  stage(): Stage {
    const { job, options } = this;
    const needs = this.names.hasVersions ? (['annotations'] as const) : [];
    const scanning = editing(job, options, (record, watching, { path }) => this.cutRecord(record, watching, path), needs);
    const open = (input: Input): Promise<IndexedFasta | undefined> =>
      usableIndex(job, input, options, (index) => this.serves(index));
    const seek = this.seek.bind(this);
    const endInput = this.endInput.bind(this);
    return {
      ...scanning,
      transform: (input, output) => ({
        async *batches(parts) {
          const index = options.circular ? undefined : await open(input);
          try {
            yield* index ? seek(index, input) : scanning.transform(input, output).batches(parts);
          } finally {
            await index?.close();
          }
          const late = options.keepNames ? endInput() : [];
          if (late.length > 0) yield { items: () => late };
        },
      }),
      finish: () => this.finish(),
    };
  }

  private freshNames(): RegionNames {
    return new RegionNames(this.cuts.flatMap(({ id }) => id ?? []));
  }

  private cutsOf(exactNames: readonly string[]): Cut[] {
    return [undefined, ...exactNames].flatMap((name) => this.byId.get(name) ?? []);
  }

  /** A region on the strand, and under the name, that it is written with. `length` is that of its whole record. */
  private dressed(forward: SeqRecord, cut: Cut, length: number, watching: Watchers): SeqRecord {
    const isMinus = cut.isMinus && !this.options.ignoreStrand;
    const part = isMinus ? forward.reverseComplement(watching) : forward;
    if (this.cuts.length === 1 && this.options.bed === undefined) return part;
    const description = cut.name ? `${cut.name} ${part.description}`.trimEnd() : part.description;
    return part.with({ id: `${forward.id}:${cut.start}-${endOf(cut, length)}${isMinus ? '/rc' : ''}`, description });
  }

  private cutRecord(record: SeqRecord, watching: Watchers, path: string): SeqRecord[] {
    const { exact, loose } = this.names.of(record);
    const whole = withTopology(record, this.options.circular);
    const part = (cut: Cut): SeqRecord =>
      this.dressed(truncate(whole, cut.start, endOf(cut, record.length), watching), cut, record.length, watching);
    for (const name of loose)
      for (const cut of this.byId.get(name)!) this.waiting.push({ name, path, outcome: outcomeOf(() => part(cut)) });
    return this.cutsOf(exact).map(part);
  }

  /** Whether to go by an index. It tries each record that is wanted, so that a stale index shows before anything is written. */
  private async serves(index: IndexedFasta): Promise<boolean> {
    if (this.byId.has(undefined) && index.lengths.size > MAX_RECORDS_TO_SEEK) return false;
    const names = this.freshNames();
    for (const [id, length] of index.lengths) {
      const { exact, loose } = names.of(named(id));
      if (this.byId.has(undefined) || [...exact, ...loose].some((name) => this.byId.has(name)))
        await index.region(id, 1, length > 0 ? 1 : undefined);
    }
    // Only the file itself can tell that a name is not in it.
    return names.areAllMet || !this.hasOneInput;
  }

  private async fetch(index: IndexedFasta, id: string, cut: Cut, watching: Watchers): Promise<SeqRecord> {
    const length = index.lengths.get(id)!;
    const { alphabet } = this.options;
    checkRange({ id, length, residues: '' }, cut.start, endOf(cut, length));
    const forward = await index.region(id, cut.start, endOf(cut, length));
    return this.dressed(alphabet ? forward.with({ alphabet }) : forward, cut, length, watching);
  }

  private async *seek(index: IndexedFasta, input: Input): AsyncGenerator<Batch<SeqRecord>> {
    const watching = watchers(this.job, this.options, input);
    const outcome = (id: string, cut: Cut): Promise<SeqRecord | SeqError> =>
      this.fetch(index, id, cut, watching).catch(asOutcome);
    for (const id of index.lengths.keys()) {
      const { exact, loose } = this.names.of(named(id));
      for (const name of loose)
        for (const cut of this.byId.get(name)!) this.waiting.push({ name, path: input.path, outcome: await outcome(id, cut) });
      for (const cut of this.cutsOf(exact)) {
        const items = this.settled(await outcome(id, cut), input.path);
        yield { items: () => items };
      }
    }
  }

  /** The record, or for an error nothing if --skip-invalid goes past it. */
  private settled(outcome: SeqRecord | SeqError, path: string): SeqRecord[] {
    const result = attempt(this.job, { ...this.options, path }, () => {
      if (outcome instanceof SeqError) throw outcome;
      return outcome;
    });
    return [result].flat();
  }

  /** Where each input has an output of its own, a name's version is settled within that input. */
  private endInput(): SeqRecord[] {
    return this.release(this.names.settleSoFar());
  }

  private finish(): SeqRecord[] {
    return this.release(this.names.settle());
  }

  private release(matched: ReadonlySet<string>): SeqRecord[] {
    return this.waiting
      .splice(0)
      .filter(({ name }) => matched.has(name))
      .flatMap(({ path, outcome }) => this.settled(outcome, path));
  }
}
