import type { SeqRecord, WarningOptions } from '@seq/core';
import { groupBy } from '@seq/core/toolkit';
import { mutate, type Mutation } from '@seq/utils';
import { codeFor } from '../bases.js';
import { isSubstitution } from '../call/observe.js';
import type { Variant, Verification } from '../results.js';

/** The ambiguity codes for the confident mixed calls. */
export function ambiguityCodes(variants: readonly Variant[]): Required<Omit<Mutation, 'expected'>>[] {
  const mixed = variants.filter((variant) => variant.confident && variant.mixed && isSubstitution(variant));
  return Array.from(groupBy(mixed, ({ position }) => position).values(), (here) => {
    const { position, ref } = here[0]!;
    const alts = here.map(({ alt }) => alt);
    return { position, length: 1, residues: codeFor(alts.length > 1 ? alts : [ref, ...alts]) };
  });
}

function corrected(record: SeqRecord, variants: readonly Variant[], options: WarningOptions): SeqRecord {
  const sure = variants
    .filter(({ confident, mixed }) => confident && !mixed)
    .map(({ position, ref, alt }) => ({ position, length: ref.length, residues: alt }));
  const isFree = (at: number): boolean => !sure.some(({ position, length }) => at >= position && at < position + length);
  const changes = [...sure, ...ambiguityCodes(variants).filter(({ position }) => isFree(position))];
  if (changes.length === 0) return record;
  const isLowerCase = !/[A-Z]/.test(record.residues);
  function spelled(bases: string): string {
    const residues = record.alphabet === 'rna' ? bases.replaceAll('T', 'U') : bases;
    return isLowerCase ? residues.toLowerCase() : residues;
  }
  const mutations = changes.map((change) => ({ ...change, residues: spelled(change.residues) }));
  // From the end backwards, so that no change moves the next.
  mutations.sort((a, b) => b.position - a.position || b.length - a.length);
  return mutate(record, mutations, options);
}

/**
 * The references with the confident differences made, and their features moved to match. A mixed call becomes an ambiguity
 * code. Doubtful differences, heterozygous indels and bases that no read covers stay as the reference has them.
 */
export function correctedReferences({ records, variants }: Verification, options: WarningOptions = {}): SeqRecord[] {
  return records.references.map((record, index) =>
    corrected(
      record,
      variants.filter(({ reference }) => reference === index),
      options,
    ),
  );
}
