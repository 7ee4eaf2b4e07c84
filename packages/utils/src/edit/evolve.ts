import { type RecordFields, SeqError, type SeqRecord } from '@seq/core';
import {
  decodeAscii,
  encodeText,
  report,
  requireNucleotides,
  requireResidues,
  reverseComplementResidues,
} from '@seq/core/toolkit';
import { seededRandom } from '../random.js';
import { checkCount, toRecord } from '../record.js';
import { applyStretches } from './apply.js';
import type { Mutation } from './mutate.js';
import type { EditOptions } from './retranslate.js';

/** Options for `evolve`. */
export interface EvolveOptions extends EditOptions {
  /** The percentage of positions to leave as they are. */
  readonly similarity: number;
  /** How many times likelier a base's transition is than each of its two transversions. 1 by default. */
  readonly transitionRate?: number;
  /** The same seed gives the same result. By default one is drawn. */
  readonly seed?: number;
}

/** A change of one base. */
export interface Substitution extends Mutation {
  readonly expected: string;
  readonly residues: string;
  readonly kind: 'transition' | 'transversion';
}

/** What `evolve` gives. */
export interface Evolution {
  /** Its id has the similarity added, as in `seq1-80`. */
  readonly record: SeqRecord;
  /** In order of position. `mutate` can apply them again. */
  readonly mutations: readonly Substitution[];
  readonly seed: number;
}

/** For each base, its transition and then its transversions. */
const CHANGES: Readonly<Record<string, string>> = { A: 'GCT', G: 'ACT', C: 'TAG', T: 'CAG', U: 'CAG' };

function checkOptions({ similarity, transitionRate = 1, seed = 0 }: EvolveOptions): void {
  if (!Number.isFinite(similarity) || similarity < 0 || similarity > 100)
    throw new SeqError('invalid-argument', `expected a similarity from 0 to 100, found ${similarity}`);
  if (!Number.isFinite(transitionRate) || transitionRate < 0)
    throw new SeqError('invalid-argument', `expected a transition rate from 0 up, found ${transitionRate}`);
  checkCount('the seed', seed);
}

/** Substitutes random bases, each at most once, until the similarity has fallen to the target. Gaps and ambiguous bases stay. */
export function evolve(record: RecordFields, options: EvolveOptions): Evolution {
  const old = toRecord(record);
  checkOptions(options);
  requireNucleotides(old, 'evolve');
  requireResidues(old);
  const { similarity, transitionRate = 1, seed = Math.floor(Math.random() * 2 ** 32) } = options;
  const place = { record: old.id };
  if (similarity < 25)
    report(new SeqError('suspicious', `a similarity of ${similarity}% is below the 25% that chance gives`, place), options);

  const bytes = encodeText(old.residues);
  const choices = Array.from({ length: 128 }, (_, code) => CHANGES[String.fromCharCode(code).toUpperCase()]);
  let open = bytes.reduce((count, byte) => count + (choices[byte] ? 1 : 0), 0);
  // The margin keeps a rounding error from asking for one change too many.
  const wanted = Math.ceil((old.length * (100 - similarity)) / 100 - 1e-6);
  if (wanted > open)
    throw new SeqError(
      'invalid-argument',
      `a similarity of ${similarity}% needs ${wanted} changes, but only ${open} bases are unambiguous`,
      place,
    );

  const random = seededRandom(seed);
  const thymine = reverseComplementResidues('A', old.alphabet, old.residues);
  const mutations: Substitution[] = [];
  for (let at = 0; mutations.length < wanted; at++) {
    const choice = choices[bytes[at]!];
    if (!choice || random() * open-- >= wanted - mutations.length) continue;
    const draw = random() * (transitionRate + 2);
    const base = choice[draw >= 2 ? 0 : draw >= 1 ? 1 : 2]!;
    bytes[at] = (base === 'T' ? thymine : base).charCodeAt(0) | (bytes[at]! & 32);
    const kind = draw >= 2 ? 'transition' : 'transversion';
    mutations.push({ position: at + 1, expected: old.residues[at]!, residues: String.fromCharCode(bytes[at]!), kind });
  }
  const evolved = applyStretches(old, [{ text: decodeAscii(bytes), from: 1 }], options);
  return { record: evolved.with({ id: `${old.id}-${similarity}` }), mutations, seed };
}
