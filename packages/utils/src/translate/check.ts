import {
  type Feature,
  type RecordFields,
  SeqError,
  type SeqRecord,
  translateFeature,
  type TranslateFeatureOptions,
} from '@seq/core';
import { describeFeature, isPseudo } from '@seq/core/toolkit';
import { toRecord } from '../record.js';

/** A feature's `/translation`, without the white space, lower case and final stop that some editors write. */
const statedBy = (feature: Feature): string =>
  (feature.get('translation') ?? '').replace(/\s/g, '').replace(/\*$/, '').toUpperCase();

/** The index at which two proteins part, or -1. Older records have X where the codon allows B, Z or J. */
function firstDifference(stated: string, found: string): number {
  if (stated === found) return -1;
  for (let at = 0; at < Math.max(stated.length, found.length); at++) {
    if (stated[at] !== found[at] && !(stated[at] === 'X' && /[BZJ]/.test(found[at] ?? ''))) return at;
  }
  return -1;
}

/** Whether a feature's `/translation` is `protein`. A last codon of two bases may be read or left out. */
export function agrees(feature: Feature, protein: string): boolean {
  const stated = statedBy(feature);
  if (firstDifference(stated, protein) < 0) return true;
  const bases = feature.parts.reduce((sum, { start, end }) => sum + end - start + 1, 1 - Number(feature.get('codon_start') ?? 1));
  return 3 * protein.length === bases + 1 && firstDifference(stated, protein.slice(0, -1)) < 0;
}

/** These two describe the location, which translation follows. Any other exception says that the protein differs. */
const isExcused = (feature: Feature): boolean =>
  isPseudo(feature) || feature.getAll('exception').some((reason) => !/^(ribosomal slippage|trans-splicing)$/.test(reason));

function check(record: SeqRecord, feature: Feature, { resolve, table }: TranslateFeatureOptions): SeqError | undefined {
  let found: string;
  try {
    found = translateFeature(record, feature, { resolve, table }).residues;
  } catch (error) {
    if (!(error instanceof SeqError)) throw error;
    return error.code === 'remote-location' ? undefined : error;
  }
  if (agrees(feature, found)) return undefined;
  const stated = statedBy(feature);
  const at = firstDifference(stated, found);
  const lengths = stated.length === found.length ? '' : ` (${stated.length} and ${found.length} residues)`;
  const reason = `/translation has ${stated[at] ?? 'ended'} at residue ${at + 1}, where the sequence ${found[at] ? `gives ${found[at]}` : 'has ended'}`;
  return new SeqError('invalid-cds', `${describeFeature(feature)}: ${reason}${lengths}`, { record: record.id });
}

/**
 * A finding for each CDS whose `/translation` disagrees with its sequence. It passes over what cannot be checked: pseudogenes,
 * a CDS with an `/exception` such as RNA editing, remote parts that `resolve` does not supply, and records without bases.
 */
export function checkTranslations(
  record: RecordFields,
  options: Pick<TranslateFeatureOptions, 'resolve' | 'table'> = {},
): SeqError[] {
  const whole = toRecord(record);
  if (!whole.residues || whole.alphabet === 'protein') return [];
  return whole.features
    .filter((feature) => feature.type === 'CDS' && feature.get('translation') && !isExcused(feature))
    .flatMap((feature) => check(whole, feature, options) ?? []);
}
