// A large annotation has millions of features, of which a job may need few as objects, or none.
import type { Feature } from './feature.js';
import { SeqRecord } from './record.js';

/** A CDS whose file states its parent. */
export interface StatedCds {
  readonly cds: Feature;
  /** That parent, if it is an RNA. */
  readonly rna: Pick<Feature, 'get'> | undefined;
}

/** Features that a parser has checked but not built. None may reach beyond the end of its record. */
export interface DeferredFeatures {
  /** Builds them, in order. Of the keys that `isWanted` refuses, it may leave out any feature that is no gene, RNA, CDS or parent. */
  build(isWanted?: (key: string) => boolean): Feature[];
  /** Builds the CDSs alone, one at a time. It gives nothing unless each of them states one parent. */
  codingFeatures(): Iterable<StatedCds> | undefined;
}

/** A record whose features have not been built, as its two halves. */
export interface DeferredRecord {
  /** The record without features. */
  readonly bare: SeqRecord;
  readonly features: DeferredFeatures;
}

const waiting = /* @__PURE__ */ new WeakMap<object, DeferredRecord>();

const built = /* @__PURE__ */ new WeakMap<object, readonly Feature[]>();

/** All records share it. V8 would keep a getter of a record's own, and all that it refers to, until a full collection. */
const FEATURES: PropertyDescriptor = {
  get(this: SeqRecord): readonly Feature[] | undefined {
    const halves = waiting.get(this);
    if (halves) FEATURES.set!.call(this, halves.features.build());
    return built.get(this);
  },
  set(this: SeqRecord, features: readonly Feature[]): void {
    built.set(this, features);
    waiting.delete(this);
  },
};

/** The halves of a record from `deferRecord`, until its `features` are first used. */
export const deferredOf = (record: object): DeferredRecord | undefined => waiting.get(record);

/** A record that builds its `features` when they are first used. A parser emits one only under `ParseContext.defersFeatures`. */
export function deferRecord(halves: DeferredRecord): SeqRecord {
  const record = new SeqRecord(halves.bare, false);
  waiting.set(record, halves);
  return Object.defineProperty(record, 'features', FEATURES);
}
