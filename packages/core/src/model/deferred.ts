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
  /** Builds them, in order. With `isWanted`, it need build only those of the wanted keys, and genes, RNAs, CDSs and parents. */
  build(isWanted?: (key: string) => boolean): Feature[];
  /** Builds those of the wanted keys one at a time. It gives nothing unless each of them is a CDS that states one parent. */
  codingFeatures(isWanted: (key: string) => boolean): Iterable<StatedCds> | undefined;
}

/** A record whose features have not been built, as its two halves. */
export interface DeferredRecord {
  /** The record without features. */
  readonly bare: SeqRecord;
  readonly features: DeferredFeatures;
}

interface State {
  readonly record: object;
  halves: DeferredRecord | undefined;
  features?: readonly Feature[];
}

/** A hidden field, which a proxy of a record, or an object that inherits from it, also reaches. */
const STATE: unique symbol = /* @__PURE__ */ Symbol();
type Receiver = { readonly [STATE]: State };

// All records share this getter and setter. V8 frees a record that has its own only in a full collection.
function set(this: Receiver, features: readonly Feature[]): void {
  Object.assign(this[STATE], { features, halves: undefined });
}

function get(this: Receiver): readonly Feature[] | undefined {
  const { halves } = this[STATE];
  if (halves) set.call(this, halves.features.build());
  return this[STATE].features;
}

/** The halves of a record from `deferRecord`, until its `features` are first used. */
export function deferredOf(record: object): DeferredRecord | undefined {
  const state = (record as Partial<Receiver>)[STATE];
  return state?.record === record ? state.halves : undefined;
}

/** A record that builds its `features` when they are first used. A parser emits one only under `ParseContext.defersFeatures`. */
export function deferRecord(halves: DeferredRecord): SeqRecord {
  const record = new SeqRecord(halves.bare, false);
  const state: State = { record, halves };
  return Object.defineProperties(record, { features: { get, set }, [STATE]: { value: state } });
}
