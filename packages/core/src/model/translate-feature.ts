import { locate, quote, report, SeqError, type WarningOptions, wrongShape } from '../error.js';
import { requireNucleotides } from './complement.js';
import { type ExtractOptions, extractResidues } from './extract.js';
import type { Feature } from './feature.js';
import { describeFeature, featureId } from './feature-id.js';
import { Sequence, type SequenceLike } from './sequence.js';
import { baseMasks, codonKey, type CodonReader, codonReader, START_CODON, STOP_CODON } from '../translation/codons.js';
import { readException } from '../translation/exceptions.js';
import type { CodonTable } from '../translation/tables.js';
import { translateCodons } from '../translation/translate.js';

/** Options for `translateFeature`. */
export interface TranslateFeatureOptions extends ExtractOptions, WarningOptions {
  /** The genetic code for a feature that has no `/transl_table`, or only one that its reader assumed. 1 by default. */
  readonly table?: number | CodonTable;
}

/** Whether a feature is marked as not giving a working product. */
export const isPseudo = (feature: Feature): boolean => feature.has('pseudo') || feature.has('pseudogene');

function numberIn(feature: Feature, name: string, pattern: RegExp, expected: string): number | undefined {
  const value = feature.get(name);
  if (value === undefined) return undefined;
  if (pattern.test(value?.trim() ?? '')) return Number(value);
  throw new SeqError('invalid-cds', `expected /${name} to be ${expected}, found ${quote(value ?? '')}`);
}

/** Two bases at the end count if they settle the amino acid, as they do in the databases. */
function lastFragment(fragment: string, read: CodonReader): string {
  return fragment.length === 2 ? translateCodons(`${fragment}N`, read).replace('X', '') : '';
}

function proteinOf(record: Sequence, feature: Feature, options: TranslateFeatureOptions, warn: (reason: string) => void): string {
  const own = numberIn(feature, 'transl_table', /^\d+$/, 'a number');
  const read = codonReader(feature.assumed?.includes('transl_table') ? (options.table ?? own) : (own ?? options.table));
  const skipped = (numberIn(feature, 'codon_start', /^[123]$/, '1, 2 or 3') ?? 1) - 1;
  const residues = extractResidues(record, feature.location, options);
  const meaningAt = (at: number): number => read(codonKey(baseMasks(), residues, at));
  const { parts } = feature;
  const [first, last] = [parts[0]!, parts.at(-1)!];
  const hasStart = skipped === 0 && !(first.strand > 0 ? first.partialStart : first.partialEnd);
  const hasEnd = !(last.strand > 0 ? last.partialEnd : last.partialStart);

  let protein = translateCodons(residues.slice(skipped), read);
  const framed = skipped + 3 * protein.length;
  if (hasEnd && framed === residues.length && protein && meaningAt(framed - 3) & STOP_CODON) protein = `${protein.slice(0, -1)}*`;
  if (!protein.endsWith('*')) protein += lastFragment(residues.slice(framed), read);
  if (hasStart && meaningAt(0) & START_CODON) protein = `M${protein.slice(1)}`;

  const exceptions = feature.getAll('transl_except');
  if (exceptions.length > 0) {
    const letters = [...protein];
    for (const value of exceptions) {
      const exception = readException(value, parts, skipped);
      if (exception) letters[exception.index] = exception.letter;
      else warn(`/transl_except=${quote(value)} names no codon and amino acid of it, and is ignored`);
    }
    protein = letters.join('');
  }
  if (protein.endsWith('*')) protein = protein.slice(0, -1);
  if (protein.includes('*') && !isPseudo(feature)) warn(`codon ${protein.indexOf('*') + 1} is a stop`);
  return protein;
}

/**
 * A CDS's protein, as the databases give it in `/translation`: without its final stop, and honouring `/codon_start`,
 * `/transl_table` and `/transl_except`. A stop inside it comes out as `*`, with a warning unless it is a pseudogene.
 */
export function translateFeature(record: SequenceLike, feature: Feature, options: TranslateFeatureOptions = {}): Sequence {
  if (!feature?.get) throw wrongShape('a Feature; recordFromJSON() rebuilds a cloned record', feature);
  // A record made by a plugin's copy of this package is as good as one of ours.
  const sequence = 'subseq' in record && 'uniqueId' in record ? (record as Sequence) : new Sequence(record);
  requireNucleotides(sequence, 'translate');
  const place = { record: sequence.id };
  const about = (reason: string): string => `${describeFeature(feature)}: ${reason}`;
  const warnings: string[] = [];
  let residues: string;
  try {
    residues = proteinOf(sequence, feature, options, (reason) => warnings.push(reason));
  } catch (error) {
    throw error instanceof SeqError ? locate(error, place, about(error.reason)) : error;
  }
  for (const reason of warnings) report(new SeqError('invalid-cds', about(reason), place), options);
  const id = feature.get('protein_id') || featureId(feature) || sequence.id;
  return new Sequence({ id, description: feature.get('product') ?? '', alphabet: 'protein', residues }, false);
}
