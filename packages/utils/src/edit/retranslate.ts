import { type Feature, SeqError, type SeqRecord, Sequence, translateFeature, type TranslateFeatureOptions } from '@seq/core';
import { describeFeature, report } from '@seq/core/toolkit';
import { agrees } from '../translate/check.js';

/** Options for every edit. `resolve` and `table` serve to recompute a `/translation`. */
export type EditOptions = TranslateFeatureOptions;

const MAX_NAMED = 3;

function listOf(features: readonly Feature[]): string {
  const more = features.length - MAX_NAMED;
  return features.slice(0, MAX_NAMED).map(describeFeature).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** Brings each `/translation` that one edit touches up to date, and then says so in at most two warnings. */
export class Retranslator {
  private readonly recomputed: Feature[] = [];
  private readonly removed: Feature[] = [];

  constructor(
    private readonly record: SeqRecord,
    private readonly options: EditOptions,
  ) {}

  /** The hook for an edit whose result is `residues`. */
  readonly hookFor = (residues: string): ((moved: Feature, old: Feature) => Feature) => {
    const edited = new Sequence({ id: this.record.id, alphabet: this.record.alphabet, residues }, false);
    return (moved, old) => {
      // A protein that the old sequence did not give, as with RNA editing, cannot be worked out from the new one either.
      const before = this.attempt(this.record, old);
      const after = before !== undefined && agrees(old, before) ? this.attempt(edited, moved) : undefined;
      if (after !== undefined && after === before) return moved;
      const isSound = after && !after.includes('*');
      (isSound ? this.recomputed : this.removed).push(moved);
      return isSound ? moved.withQualifier('translation', after) : moved.withQualifier('translation');
    };
  };

  report(): void {
    const warn = (code: string, reason: string): void =>
      report(new SeqError(code, reason, { record: this.record.id }), this.options);
    if (this.recomputed.length > 0) warn('repaired', `/translation is recomputed for ${listOf(this.recomputed)}`);
    if (this.removed.length > 0) warn('data-loss', `/translation no longer holds, and is removed, for ${listOf(this.removed)}`);
  }

  private attempt(sequence: Sequence, feature: Feature): string | undefined {
    try {
      return translateFeature(sequence, feature, { resolve: this.options.resolve, table: this.options.table }).residues;
    } catch (error) {
      if (error instanceof SeqError) return undefined;
      throw error;
    }
  }
}
