import {
  type Feature,
  formatLocation,
  type RecordFields,
  SeqError,
  SeqRecord,
  translateFeature,
  type TranslateFeatureOptions,
} from '@seq/core';
import {
  deferredOf,
  describeFeature,
  featureId,
  isPseudo,
  locate,
  quote,
  report,
  requireResidues,
  reverseComplementResidues,
} from '@seq/core/toolkit';
import { checkCount, toRecord } from '../record.js';
import { chooseFeatures, type Chosen, type FeatureQuery } from './choose-features.js';
import { usualProtein } from './usual-protein.js';

/** Options for `extractFeatures`. */
export interface ExtractFeaturesOptions extends FeatureQuery, TranslateFeatureOptions {
  /** Residues to add before the feature's own 5' end. They stop at the end of a linear record. */
  readonly upstream?: number;
  /** Residues to add after its own 3' end. */
  readonly downstream?: number;
  /** Give each feature's protein. */
  readonly translate?: boolean;
  /** Trim a CDS to whole codons: without the bases that `/codon_start` skips, or a last codon that is cut short. */
  readonly inFrame?: boolean;
  /** Of each gene, keep only the transcript with the longest CDS, or else the longest RNA. */
  readonly longest?: boolean;
  /**
   * The qualifiers to name each result by; the first that has a value is used. One that the feature lacks is looked for on its
   * transcript and gene. `transcript_id` and `gene_id` also stand for their `ID`s.
   */
  readonly nameBy?: readonly string[];
  /** Skips a feature that cannot be read, and passes its error here. Without it, the error is thrown. */
  readonly onInvalid?: (error: SeqError) => void;
}

const DESCRIBED = ['gene', 'locus_tag', 'product', 'protein_id'].map((name) => ({ name, opening: `[${name}=` }));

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

function trimToFrame(residues: string, feature: Feature): { residues: string; notes: string[] } {
  const codonStart = feature.get('codon_start')?.trim() ?? '1';
  if (!/^[123]$/.test(codonStart))
    throw new SeqError('invalid-cds', `expected /codon_start to be 1, 2 or 3, found ${quote(codonStart)}`);
  const framed = residues.slice(Number(codonStart) - 1);
  const [before, after] = [residues.length - framed.length, framed.length % 3];
  return { residues: framed.slice(0, framed.length - after), notes: before + after > 0 ? [`trimmed=${before},${after}`] : [] };
}

function extractOne(record: SeqRecord, feature: Feature, options: ExtractFeaturesOptions): { residues: string; notes: string[] } {
  if (options.translate)
    return { residues: usualProtein(record, feature, options) ?? translateFeature(record, feature, options).residues, notes: [] };
  try {
    const { residues } = record.extract(feature, options);
    if (options.inFrame && feature.type === 'CDS') return trimToFrame(residues, feature);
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

function describe(record: SeqRecord, { feature, transcripts }: Chosen, notes: readonly string[]): string {
  let text = '';
  for (const { name, opening } of DESCRIBED) {
    const value = feature.get(name);
    if (value) text += opening + value + '] ';
  }
  if (transcripts) text += `[transcript_id=${transcripts}] `;
  if (isPseudo(feature)) text += '[pseudo=true] ';
  text += `[type=${feature.type}] [record=${record.id}] [location=${formatLocation(feature.location)}]`;
  for (const note of notes) text += ` [${note}]`;
  return text;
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

function checkOptions({ upstream = 0, downstream = 0, translate, inFrame }: ExtractFeaturesOptions): void {
  checkCount('upstream', upstream);
  checkCount('downstream', downstream);
  if (translate && upstream + downstream > 0) throw new SeqError('invalid-argument', 'flanks cannot be translated');
  if (inFrame && upstream + downstream > 0)
    throw new SeqError('invalid-argument', 'a CDS with flanks cannot be trimmed to its frame');
}

/** Returns a function that names the result of each chosen feature. */
function namer(record: SeqRecord, options: ExtractFeaturesOptions): (chosen: Chosen) => string {
  const { nameBy = [], translate } = options;
  const idFor = uniqueIds();
  let hasWarned = false;
  return ({ feature, index, name: asked }) => {
    if (nameBy.length > 0 && !asked && !hasWarned) {
      const reason = `${describeFeature(feature)} has no ${nameBy.join(' or ')}; each such feature gets its usual name`;
      report(new SeqError('missing-data', reason, { record: record.id }), options);
      hasWarned = true;
    }
    return idFor(
      asked || (translate && feature.get('protein_id')) || featureId(feature) || `${record.id}_${feature.type}_${index + 1}`,
    );
  };
}

/** As `extractFeatures`, but each record is made only when it is asked for. */
export function* iterateFeatures(record: RecordFields, options: ExtractFeaturesOptions = {}): Generator<SeqRecord, undefined> {
  const given = toRecord(record);
  const whole = deferredOf(given)?.bare ?? given;
  checkOptions(options);
  const nameOf = namer(whole, options);
  const alphabet = options.translate ? 'protein' : whole.alphabet;
  for (const chosen of chooseFeatures(given, options)) {
    if (!options.resolve) requireResidues(whole);
    let result: SeqRecord;
    try {
      const { residues, notes } = extractOne(whole, chosen.feature, options);
      result = new SeqRecord({ id: nameOf(chosen), description: describe(whole, chosen, notes), residues, alphabet }, false);
    } catch (error) {
      if (!options.onInvalid || !(error instanceof SeqError)) throw error;
      options.onInvalid(error);
      continue;
    }
    yield result;
  }
}

/** A record for each matching feature, named after it, with a description such as `[gene=bla] [location=1..861]`. */
export function extractFeatures(record: RecordFields, options: ExtractFeaturesOptions = {}): SeqRecord[] {
  return [...iterateFeatures(record, options)];
}
