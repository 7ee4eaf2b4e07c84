// Joins two overlapping runs of scored bases into one.
import { type Chain, findChains } from '@seq/pairwise';
import { onStrand } from '../bases.js';
import { mean, sum } from '../numbers.js';

const LEAST_OVERLAP = 20;
const LEAST_IDENTITY = 0.9;
/** If both go on for longer than this and differently, they share a repeat and do not overlap. */
const MOST_LOOSE_BASES = 30;
/** The highest score that FASTQ can hold. */
const MOST_SCORE = 93;

/** Bases with a Phred score for each. */
export interface Scored {
  readonly bases: string;
  readonly scores: readonly number[];
}

const part = ({ bases, scores }: Scored, from: number, to?: number): Scored => ({
  bases: bases.slice(from, to),
  scores: scores.slice(from, to),
});

function bestChain(a: Scored, b: Scored): Chain | undefined {
  const chains = findChains([{ residues: a.bases, alphabet: 'dna' }], [{ residues: b.bases, alphabet: 'dna' }]);
  return chains.filter(({ copyIn }) => !copyIn).sort((x, y) => y.matches - x.matches)[0];
}

/** How sure one side is of what it has from `from` up to `to`. Where it has nothing, the calls on each side speak for it. */
function sureness({ scores }: Scored, from: number, to: number): number {
  return to > from ? mean(scores.slice(from, to)) : Math.min(...scores.slice(Math.max(0, from - 1), from + 1));
}

/** Where the two agree their scores add up. Where they do not, the surer wins and loses the other's score. */
function overlapOf(a: Scored, b: Scored, chain: Chain): Scored[] {
  const pieces: Scored[] = [];
  let [inA, inB] = [chain.referenceStart - 1, chain.queryStart - 1];
  function agreeUpTo(end: number): void {
    const { bases, scores } = part(a, inA, end);
    pieces.push({ bases, scores: scores.map((score, offset) => Math.min(MOST_SCORE, score + b.scores[inB + offset]!)) });
    [inA, inB] = [end, inB + bases.length];
  }
  for (const { referenceStart, referenceLength, queryLength } of chain.edits) {
    agreeUpTo(referenceStart - 1);
    const [endA, endB] = [inA + referenceLength, inB + queryLength];
    const [ofA, ofB] = [sureness(a, inA, endA), sureness(b, inB, endB)];
    const { bases, scores } = ofA >= ofB ? part(a, inA, endA) : part(b, inB, endB);
    pieces.push({ bases, scores: scores.map((score) => Math.max(0, Math.round(score - Math.min(ofA, ofB)))) });
    [inA, inB] = [endA, endB];
  }
  agreeUpTo(chain.referenceEnd);
  return pieces;
}

/** The two as one, on the strand of the first. Nothing if they do not overlap. */
export function merge(a: Scored, other: Scored): Scored | undefined {
  const strand = bestChain(a, other)?.strand ?? 1;
  const b = { bases: onStrand(other.bases, strand), scores: strand > 0 ? other.scores : other.scores.toReversed() };
  const chain = bestChain(a, b);
  if (chain?.strand !== 1 || chain.matches < Math.max(LEAST_OVERLAP, LEAST_IDENTITY * chain.aligned)) return undefined;
  const heads = [part(a, 0, chain.referenceStart - 1), part(b, 0, chain.queryStart - 1)];
  const tails = [part(a, chain.referenceEnd), part(b, chain.queryEnd)];
  if ([heads, tails].some((ends) => ends.every(({ bases }) => bases.length > MOST_LOOSE_BASES))) return undefined;
  const better = ([x, y]: readonly Scored[]): Scored => (sum(x!.scores) >= sum(y!.scores) ? x! : y!);
  const pieces = [better(heads), ...overlapOf(a, b, chain), better(tails)];
  return { bases: pieces.map(({ bases }) => bases).join(''), scores: pieces.flatMap(({ scores }) => scores) };
}
