import type { CallRange, SeqRecord } from '@seq/core';
import type { EditEffect } from '@seq/diff';
import type { Chain } from '@seq/pairwise';

/** A stretch of a reference, counted from 1 with both ends included. Across the origin of a circle, `start` is above `end`. */
export interface Stretch {
  /** A 0-based index into the references. */
  readonly reference: number;
  readonly start: number;
  readonly end: number;
}

/** What is known of every read. */
export interface ReadFacts {
  readonly name: string;
  readonly length: number;
  /** Whether the qualities are the file's, were estimated from the peaks, or are unknown, so that the calls are taken on trust. */
  readonly qualities: 'given' | 'estimated' | 'none';
  /** Whether it has a trace that fits its calls. Without one, second peaks and mixtures cannot be seen. */
  readonly hasPeaks: boolean;
  /** The calls that trimming keeps. Absent if it keeps none. */
  readonly kept?: CallRange;
}

/** A read that lies on a reference. */
export interface PlacedRead extends ReadFacts, Stretch {
  readonly placed: true;
  readonly strand: 1 | -1;
  /** The share of the aligned calls that match, from 0 to 1. */
  readonly identity: number;
  /** It fits another place as well as this one, so it confirms nothing and its differences are doubtful. */
  readonly ambiguous: boolean;
  /** Its alignment to the reference. A read that runs off one end of a linear record and onto another end has more than one. */
  readonly chains: readonly Chain[];
}

/** A read that could not be used. */
export interface UnplacedRead extends ReadFacts {
  readonly placed: false;
  /**
   * `failed`: too few good calls. `mixed`: overlaid sequences throughout. `elsewhere`: a good read of something else.
   * `unreadable`: its file is damaged.
   */
  readonly problem: 'failed' | 'mixed' | 'elsewhere' | 'unreadable';
  /** The problem in words. */
  readonly reason: string;
}

/** What became of a read. */
export type ReadResult = PlacedRead | UnplacedRead;

/** What one read says about a difference. */
export interface Evidence {
  /** A 0-based index into the reads. */
  readonly read: number;
  /** Whether it shows the difference. */
  readonly supports: boolean;
  /** The weight of its word, as a Phred score: that of the call, lowered if its surroundings are poor. */
  readonly quality: number;
  /** Where it has two peaks, the share of `alt` in their signal, from 0 to 1. */
  readonly share?: number;
}

/** What differences and interruptions have in common. */
export interface Finding {
  /** A 0-based index into the references. */
  readonly reference: number;
  readonly position: number;
  readonly confident: boolean;
  /** Whether good reads disagree about it. */
  readonly conflict: boolean;
  /** Why it is not confident, in words. */
  readonly doubt?: string;
  /** Each read that shows it, or that passes the place without showing it. */
  readonly evidence: readonly Evidence[];
}

/** A difference from the reference: `alt` replaces `ref`, which starts at `position`. An insertion goes before `position`. */
export interface Variant extends Finding {
  /** In upper case. Empty for an insertion. */
  readonly ref: string;
  /** In upper case, on the reference's strand. Empty for a deletion. */
  readonly alt: string;
  /** Only some of the molecules have it: a second peak, or a heterozygous indel. */
  readonly mixed: boolean;
  /** If it is mixed and there is a trace, the share of `alt` in the signal, from 0 to 1. */
  readonly share?: number;
  /** The features that it touches, and what it does to their proteins. */
  readonly effects: readonly Omit<EditEffect, 'edits'>[];
}

/** A place where a read stops following the reference. `position` is the first base that it does not follow. */
export interface Interruption extends Finding {
  /**
   * `heterozygous-indel`: two sequences are overlaid, and the indel that explains them is among the variants.
   * `mixture`: sequences are overlaid, and no two alleles explain them. `departure`: the read goes on with other sequence.
   */
  readonly kind: 'heterozygous-indel' | 'mixture' | 'departure';
  /** 1 if the affected side is that of the higher positions, -1 if that of the lower. */
  readonly direction: 1 | -1;
  readonly description: string;
}

/** How far one feature is confirmed. */
export interface FeatureCheck {
  /** A 0-based index into the references. */
  readonly reference: number;
  /** A 0-based index into that record's `features`. */
  readonly feature: number;
  readonly name: string;
  readonly type: string;
  readonly length: number;
  /** How many of its bases a good read covers. */
  readonly covered: number;
  /** The first that applies of: `differs`, `not-covered`, `partly-covered`, `doubtful`, `confirmed`. */
  readonly status: 'confirmed' | 'differs' | 'doubtful' | 'partly-covered' | 'not-covered';
  /** Whether the option `require` names it. */
  readonly required: boolean;
}

/** The result of `verifyReads`. */
export interface Verification {
  /** `confirmed` means every base of every reference. `partly-confirmed` means that gaps or doubts remain. */
  readonly verdict: 'confirmed' | 'partly-confirmed' | 'differs' | 'not-covered';
  /** Something is covered, nothing confident differs, every required feature is confirmed, and no read is unreadable. */
  readonly passed: boolean;
  /** The bases of all references, those that a good read covers, and those of them with no difference, not even a doubtful one. */
  readonly bases: { readonly total: number; readonly covered: number; readonly confirmed: number };
  /** In the order given. */
  readonly reads: readonly ReadResult[];
  /** In order along the references. */
  readonly variants: readonly Variant[];
  readonly interruptions: readonly Interruption[];
  /** The stretches that no good read covers. */
  readonly uncovered: readonly Stretch[];
  /** Every feature that has bases on its record, except `source`. */
  readonly features: readonly FeatureCheck[];
  /** The records that were compared. */
  readonly records: { readonly references: readonly SeqRecord[]; readonly reads: readonly SeqRecord[] };
}
