import { SeqError, SeqRecord, type WarningOptions } from '@seq/core';
import { plural, report } from '@seq/core/toolkit';
import { readsFrom, type RecordInput } from '../input.js';
import { type ReadingOptions, thresholdsOf, type VerifyOptions } from '../options.js';
import { failureOf } from '../place/place.js';
import { Read } from '../read/read.js';
import { verifyReads } from '../verify.js';
import { ambiguityCodes } from './correct.js';
import { merge, type Scored } from './merge.js';

/** Options for `assembleReads`. */
export interface AssembleOptions extends ReadingOptions, WarningOptions, Pick<VerifyOptions, 'names'> {
  /** The contig's id; `contig` by default. */
  readonly id?: string;
}

interface Piece extends Scored {
  readonly name: string;
  readonly record: SeqRecord;
}

function pieceOf({ record, bases, scores, kept }: Read, name: string): Piece {
  return { name, record, bases: bases.slice(kept.from, kept.to), scores: [...scores.subarray(kept.from, kept.to)] };
}

/** Grows the first piece by every other that overlaps it, however late it comes to. */
function grow(first: Piece, others: readonly Piece[]): { contig: Scored; used: Piece[] } {
  let contig: Scored = first;
  const used = [first];
  for (let before = 0; used.length > before;) {
    before = used.length;
    for (const piece of others.filter((other) => !used.includes(other))) {
      const merged = merge(contig, piece);
      if (merged) used.push(piece);
      contig = merged ?? contig;
    }
  }
  return { contig, used };
}

/**
 * The contig of overlapping reads, such as a forward and a reverse one, with qualities and on the strand of the first.
 * Mixed calls become ambiguity codes. It throws unless two reads overlap, and warns of each further read that it leaves out.
 */
export function assembleReads(reads: readonly RecordInput[], options: AssembleOptions = {}): SeqRecord {
  const { minQuality, minShare, names, id = 'contig' } = options;
  const thresholds = thresholdsOf(options);
  const problems: string[] = [];
  const pieces = readsFrom(reads).flatMap((record, index) => {
    const [read, name] = [new Read(record, thresholds), names?.[index] || record.id || `read ${index + 1}`];
    const failure = failureOf(read);
    if (failure) problems.push(`${name} is left out: ${failure.reason}`);
    return failure ? [] : pieceOf(read, name);
  });
  const seed = pieces.find((piece) => pieces.some((other) => other !== piece && merge(piece, other)));
  if (!seed) {
    const found =
      pieces.length > 1
        ? `found no overlap among ${plural(pieces.length, 'good read')}`
        : `found ${plural(pieces.length, 'good read')}`;
    throw new SeqError('missing-data', [`expected two reads that overlap, ${found}`, ...problems.slice(0, 3)].join('; '));
  }
  const { contig, used } = grow(seed, pieces);
  for (const piece of pieces)
    if (!used.includes(piece)) problems.push(`${piece.name} is left out: it does not overlap the others`);
  for (const problem of problems) report(new SeqError('data-loss', problem), options);

  const [letters, quality] = [[...contig.bases], [...contig.scores]];
  const draft = { residues: contig.bases, alphabet: 'dna' } as const;
  const { variants } = verifyReads(
    draft,
    used.map(({ record }) => record),
    { minQuality, minShare },
  );
  for (const { position, residues } of ambiguityCodes(variants)) letters[position - 1] = residues;
  return new SeqRecord({
    id,
    description: `consensus of ${plural(used.length, 'read')}`,
    alphabet: 'dna',
    residues: letters.join(''),
    quality,
  });
}
