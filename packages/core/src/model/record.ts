import { report, SeqError, type WarningOptions, wrongShape } from '../error.js';
import type { Annotations, Layout } from './annotations.js';
import type { ExtractOptions } from './extract.js';
import type { Feature, FeatureEdit, FeatureFields } from './feature.js';
import { followEdit, truncationMap } from './follow.js';
import { Sequence, type SequenceLike } from './sequence.js';
import type { Trace, TraceFields } from './trace.js';

/** What a `SeqRecord` is made from. */
export interface RecordFields extends SequenceLike {
  readonly features?: readonly Feature[];
  readonly annotations?: Annotations;
  /** A Phred score from 0 to 255 for each residue. */
  readonly quality?: ArrayLike<number>;
  readonly trace?: Trace;
  readonly layout?: Layout;
}

/** A record as plain data: what `JSON.parse` or a worker's message gives back. */
export interface RecordJSON extends Omit<RecordFields, 'features' | 'trace'> {
  readonly features?: readonly FeatureFields[];
  readonly trace?: TraceFields;
}

const NO_FEATURES: readonly Feature[] = /* @__PURE__ */ Object.freeze([]);
const NO_ANNOTATIONS: Annotations = /* @__PURE__ */ Object.freeze({});

const LIST_ANNOTATIONS = [
  'secondaryAccessions',
  'history',
  'keywords',
  'taxonomy',
  'references',
  'crossReferences',
  'comments',
  'other',
] as const;

function toScores(quality: ArrayLike<number>, record: string): Uint8Array {
  if (quality instanceof Uint8Array) return quality;
  return Uint8Array.from(quality, (score, index) => {
    if ((score & 255) === score) return score;
    throw new SeqError('invalid-quality', `expected a score from 0 to 255 at position ${index + 1}, found ${score}`, { record });
  });
}

function checkParts({ features, annotations, quality }: RecordFields, record: string): void {
  const place = { record };
  if (features && !Array.isArray(features)) throw wrongShape('features as an array', features, place);
  const odd = features?.findIndex((feature: Feature) => !feature?.get) ?? -1;
  if (odd >= 0)
    throw wrongShape('new Feature({ type, location }), or plain data given to recordFromJSON()', features![odd], place);
  if (annotations && (typeof annotations !== 'object' || Array.isArray(annotations)))
    throw wrongShape("annotations such as { organism: 'Escherichia coli' }", annotations, place);
  for (const name of annotations ? LIST_ANNOTATIONS : []) {
    if (annotations![name] && !Array.isArray(annotations![name]))
      throw wrongShape(`${name} as an array`, annotations![name], place);
  }
  if (typeof quality === 'string') throw wrongShape('quality as Phred scores, such as [40, 38]', quality, place);
}

/** A copy's lists are its own, so that code which sorts or pops one in place leaves the original alone. */
function withOwnLists(annotations: Annotations): Annotations {
  const copy: Record<string, unknown> = { ...annotations };
  for (const key in copy) if (Array.isArray(copy[key])) copy[key] = copy[key].slice();
  return copy;
}

/** A sequence with all that a file says about it. */
export class SeqRecord extends Sequence implements RecordFields {
  declare readonly features: readonly Feature[];
  declare readonly annotations: Annotations;
  declare readonly quality?: Uint8Array;
  declare readonly trace?: Trace;
  declare readonly layout?: Layout;

  /** @internal */
  static override readonly seqBrand: string = 'SeqRecord';

  /** A parser that has already checked its fields passes `validate = false`. */
  constructor(fields: RecordFields, validate: boolean = true) {
    super(fields, validate);
    this.features = fields.features ?? NO_FEATURES;
    if (validate) checkParts(fields, this.id);
    this.annotations = fields.annotations ?? NO_ANNOTATIONS;
    if (fields.quality) {
      this.quality = toScores(fields.quality, this.id);
      // A QUAL record has scores and no residues.
      (this as { length: number }).length ||= this.quality.length;
      if (validate && this.quality.length !== this.length) {
        throw new SeqError('length-mismatch', `${this.quality.length} quality scores for ${this.length} residues`, {
          record: this.id,
        });
      }
    }
    if (fields.trace) this.trace = fields.trace;
    if (fields.layout) this.layout = fields.layout;
  }

  /** A copy with some fields changed. Nothing else moves: to edit residues with features following, use `@seq/utils`. */
  override with(changes: Partial<RecordFields>): this {
    const { features, annotations } = this;
    if (features === NO_FEATURES && annotations === NO_ANNOTATIONS) return super.with(changes);
    const own: Partial<RecordFields> = { features: features.slice(), annotations: withOwnLists(annotations), ...changes };
    return super.with(own);
  }

  /**
   * The part from `start` to `end`, with its features, references, qualities and trace. A feature that crosses a cut is
   * clipped and marked, and loses its `/translation` with a warning; `truncate` in `@seq/utils` recomputes that instead.
   */
  override truncate(start: number, end: number, options: WarningOptions = {}): this {
    return truncateRecord(this, start, end, options);
  }

  /** The other strand, with its features, references, qualities and trace. Throws for a protein. */
  override reverseComplement(options: WarningOptions = {}): this {
    const { residues } = new Sequence(this, false).reverseComplement();
    const followed = followEdit(this, { ...truncationMap(this, 1, this.length), flipped: true }, options);
    return this.with({ residues, quality: this.quality?.toReversed(), trace: this.trace?.reverseComplement(), ...followed });
  }

  /** The residues of a feature: its parts in biological order, each read on its own strand. */
  extract(feature: Feature, options?: ExtractOptions): Sequence {
    if (!feature?.residuesIn) throw wrongShape('a Feature, such as record.features[0]', feature, { record: this.id });
    const residues = feature.residuesIn(this, options);
    return new Sequence({ id: this.id, accession: this.accession, alphabet: this.alphabet, residues }, false);
  }

  /** The jsonl form. `recordFromJSON` is its inverse. */
  toJSON(): RecordJSON {
    const { accession, features, annotations, quality, trace, layout, ...sequence } = this;
    return {
      ...sequence,
      ...(accession !== 'unknown' && { accession }),
      ...(Object.keys(annotations).length > 0 && { annotations }),
      features,
      ...(quality && { quality: [...quality] }),
      ...(trace && { trace }),
      ...(layout && { layout }),
    };
  }
}

/** The part of a record from `start` to `end`. `retranslate` is given that part's residues first. */
export function truncateRecord<R extends SeqRecord>(
  record: R,
  start: number,
  end: number,
  options: WarningOptions,
  retranslator?: (residues: string) => FeatureEdit['retranslate'],
): R {
  const residues = record.subseq(start, end);
  const map = truncationMap(record, start, end);
  const quality = record.quality && new Uint8Array(map.length);
  for (const run of map.runs) quality?.set(record.quality!.subarray(run.from - 1, run.to), run.start - 1);
  if (record.trace && start > end)
    report(new SeqError('data-loss', 'the trace is removed, because it cannot cross the origin', { record: record.id }), options);
  const trace = start > end ? undefined : record.trace?.truncate(start, end);
  const followed = followEdit(record, { ...map, retranslate: retranslator?.(residues) }, options);
  return record.with({ residues, circular: map.circular, quality, trace, ...followed });
}
