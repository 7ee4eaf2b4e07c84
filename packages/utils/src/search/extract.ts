import {
  type Feature,
  formatLocation,
  type RecordFields,
  SeqError,
  SeqRecord,
  translateFeature,
  type TranslateFeatureOptions,
} from '@seq/core';
import { describeFeature, featureId, isPseudo, locate, requireResidues, reverseComplementResidues } from '@seq/core/toolkit';
import { checkCount, toRecord } from '../record.js';

/** Which features to take. A feature must meet every field that is given. */
export interface FeatureQuery {
  /** Feature keys, in either case; any one will do. By default, all but `source`. */
  readonly types?: readonly string[];
  /** Qualifiers that it must have, each with the value given, if one is. Of several values for one name, any will do. */
  readonly qualifiers?: readonly (readonly [name: string, value?: string])[];
  /** Leave out features marked `/pseudo` or `/pseudogene`. */
  readonly skipPseudo?: boolean;
}

/** Options for `extractFeatures`. */
export interface ExtractFeaturesOptions extends FeatureQuery, TranslateFeatureOptions {
  /** Residues to add before the feature's own 5' end. They stop at the end of a linear record. */
  readonly upstream?: number;
  /** Residues to add after its own 3' end. */
  readonly downstream?: number;
  /** Give each feature's protein. */
  readonly translate?: boolean;
  /** Skips a feature that cannot be read, and passes its error here. Without it, the error is thrown. */
  readonly onInvalid?: (error: SeqError) => void;
}

const DESCRIBED = ['gene', 'locus_tag', 'product', 'protein_id'];

function matches(feature: Feature, { types, qualifiers = [], skipPseudo }: FeatureQuery): boolean {
  const isType = types ? types.some((type) => type.toLowerCase() === feature.type.toLowerCase()) : feature.type !== 'source';
  const has = (wanted: string): boolean =>
    qualifiers.some(
      ([name, value]) => name === wanted && (value === undefined ? feature.has(name) : feature.getAll(name).includes(value)),
    );
  return isType && !(skipPseudo && isPseudo(feature)) && qualifiers.every(([name]) => has(name));
}

/** Up to `count` residues beside one end of a feature, on its strand. */
function flank(record: SeqRecord, feature: Feature, count: number, isUpstream: boolean): string {
  const part = count > 0 ? feature.parts.at(isUpstream ? 0 : -1) : undefined;
  if (!part) return '';
  if (part.accession !== undefined) throw new SeqError('remote-location', `a flank would lie on ${part.accession}`);
  const { length, circular, alphabet, residues } = record;
  const isBelow = isUpstream === part.strand > 0;
  const size = Math.min(count, circular ? length : isBelow ? part.start - 1 : length - part.end);
  if (size <= 0) return '';
  const start = isBelow ? part.start - size : part.end + 1;
  const wrap = (position: number): number => ((position - 1 + length) % length) + 1;
  const found = record.subseq(wrap(start), wrap(start + size - 1));
  return part.strand > 0 ? found : reverseComplementResidues(found, alphabet, residues);
}

function extractOne(record: SeqRecord, feature: Feature, options: ExtractFeaturesOptions): { residues: string; notes: string[] } {
  if (options.translate) return { residues: translateFeature(record, feature, options).residues, notes: [] };
  try {
    const { residues } = record.extract(feature, options);
    const [before, after] = [
      flank(record, feature, options.upstream ?? 0, true),
      flank(record, feature, options.downstream ?? 0, false),
    ];
    const notes = [before && `upstream=${before.length}`, after && `downstream=${after.length}`].filter(Boolean);
    return { residues: before + residues + after, notes };
  } catch (error) {
    throw error instanceof SeqError
      ? locate(error, { record: record.id }, `${describeFeature(feature)}: ${error.reason}`)
      : error;
  }
}

function describe(record: SeqRecord, feature: Feature, notes: readonly string[]): string {
  const named = DESCRIBED.flatMap((name) => (feature.get(name) ? `${name}=${feature.get(name)}` : []));
  const place = [`type=${feature.type}`, `record=${record.id}`, `location=${formatLocation(feature.location)}`];
  return [...named, ...(isPseudo(feature) ? ['pseudo=true'] : []), ...place, ...notes].map((field) => `[${field}]`).join(' ');
}

/** Gives each name back as an id that it has not given before. */
function uniqueIds(): (name: string) => string {
  const uses = new Map<string, number>();
  return (name) => {
    const base = name.replace(/\s+/g, '_');
    let id = base;
    while (uses.has(id)) id = `${base}_${uses.set(base, uses.get(base)! + 1).get(base)}`;
    uses.set(id, 1);
    return id;
  };
}

/** A record for each matching feature, named after it, with a description such as `[gene=bla] [location=1..861]`. */
export function extractFeatures(record: RecordFields, options: ExtractFeaturesOptions = {}): SeqRecord[] {
  const whole = toRecord(record);
  const { upstream = 0, downstream = 0, translate, onInvalid } = options;
  checkCount('upstream', upstream);
  checkCount('downstream', downstream);
  if (translate && upstream + downstream > 0) throw new SeqError('invalid-argument', 'flanks cannot be translated');
  const chosen = whole.features.filter((feature) => matches(feature, options));
  if (chosen.length > 0 && !options.resolve) requireResidues(whole);
  const idFor = uniqueIds();
  return chosen.flatMap((feature, index) => {
    try {
      const { residues, notes } = extractOne(whole, feature, options);
      const id = idFor(
        (translate && feature.get('protein_id')) || featureId(feature) || `${whole.id}_${feature.type}_${index + 1}`,
      );
      return new SeqRecord(
        { id, description: describe(whole, feature, notes), residues, alphabet: translate ? 'protein' : whole.alphabet },
        false,
      );
    } catch (error) {
      if (!onInvalid || !(error instanceof SeqError)) throw error;
      onInvalid(error);
      return [];
    }
  });
}
