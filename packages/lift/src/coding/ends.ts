import type { Molecule, Span } from '../molecule.js';
import type { Frame } from '../placement.js';
import type { Shape } from '../shape.js';
import type { Anchors } from './anchors.js';
import { startPenalty } from './check.js';
import type { Guide } from './guide.js';
import { cut, Transcript } from './transcript.js';

/** How many codons from the expected end a stop may lie that the poly(A) tail completes. */
const SHORT_STOP_REACH = [0, 1, -1, 2, -2, 3, -3];

/** The reading frame that holds most of a protein's alignment. */
export interface Reading {
  /** Absent if it has no start or no stop. */
  readonly shape?: Shape;
  readonly frame: Frame;
  /** The old amino acids that it does not reach, other than those beyond the end of the record. */
  readonly lost: number;
  /** How many codons it gains at each end, against the old protein. */
  readonly gain5: number;
  readonly gain3: number;
  /** The first frameshift or stop within the alignment, or what else is wrong. */
  readonly fault?: string;
}

/** A stretch without a stop: the offsets of its first codon, and of the stop or the bases that are left over. */
interface OpenStretch {
  readonly start: number;
  readonly stop: number;
}

/** One end of a CDS, as offsets in a transcript. */
interface End {
  /** Where its bases begin or end, and where its whole codons for amino acids do. */
  readonly edge: number;
  readonly codons: number;
  /** Whether the record ends before the gene does. */
  readonly isCut?: boolean;
  /** Whether it lacks the start or stop codon that it needs. */
  readonly isMissing?: boolean;
  readonly shortStop?: number;
}

/** The start codon from `first` up to `end` that is most like the old one, in its place and its bases. */
function chooseStart({ guide, bases }: Transcript, first: number, end: number, expected: number): number | undefined {
  let best: { offset: number; cost: number } | undefined;
  for (let offset = first; offset < end; offset += 3) {
    const distance = Math.abs(offset - expected) / 3;
    const cost = distance + startPenalty(guide, bases, offset) * (distance < 1 ? 0.5 : 1);
    if (cost < (best?.cost ?? Infinity)) best = { offset, cost };
  }
  return best?.offset;
}

/** An end near `expected` at which T or TA can be completed to a stop. */
function shortStopNear({ bases }: Transcript, expected: number, stop: number): { offset: number; length: number } | undefined {
  if (stop - expected <= 3) return undefined;
  const offset = SHORT_STOP_REACH.map((codons) => expected + 3 * codons).find((at) => at < stop && bases[at] === 'T');
  return offset === undefined ? undefined : { offset, length: bases[offset + 1] === 'A' ? 2 : 1 };
}

function startOf(transcript: Transcript, open: OpenStretch, expected: number): End {
  const { guide, codons } = transcript;
  if (transcript.runsOff(5) && open.start <= codons[0]!.offset) {
    const edge = transcript.edgeAtLostIntron(5) ?? (open.start < 3 ? 0 : undefined);
    if (edge !== undefined) {
      const first = Math.max(open.start, open.start + 3 * Math.ceil((edge - open.start) / 3));
      return { edge: first - edge < 3 ? edge : first, codons: first, isCut: true };
    }
  }
  if (guide.hasStart) {
    const start = chooseStart(transcript, open.start, open.stop, expected);
    return { edge: start ?? open.start, codons: start ?? open.start, isMissing: start === undefined };
  }
  const first = Math.max(open.start, expected);
  return { edge: first === expected && first >= guide.skip ? first - guide.skip : first, codons: first };
}

function stopOf(transcript: Transcript, open: OpenStretch, expected: number): End {
  const { guide, codons, bases, molecule } = transcript;
  const hasStop = open.stop + 3 <= bases.length;
  const wantsStop = guide.hasStop || guide.shortStop > 0;
  if (transcript.runsOff(3) && open.stop > codons.at(-1)!.offset) {
    const edge = transcript.edgeAtLostIntron(3) ?? (hasStop ? undefined : bases.length);
    if (edge !== undefined) {
      const last = Math.min(open.stop, open.start + 3 * Math.floor((edge - open.start) / 3));
      return { edge: edge - last < 3 ? edge : last, codons: last, isCut: true };
    }
  }
  if (!wantsStop) {
    const last = Math.min(open.stop, expected);
    return { edge: last + (last === expected ? (guide.bases.length - guide.skip) % 3 : 0), codons: last };
  }
  const short = guide.shortStop > 0 ? shortStopNear(transcript, expected, open.stop) : undefined;
  if (short) return { edge: short.offset + short.length, codons: short.offset, shortStop: short.length };
  if (hasStop) return { edge: open.stop + 3, codons: open.stop };
  const { strand, to } = transcript.spans.at(-1)!;
  return { edge: bases.length, codons: open.stop, ...(to === molecule.last(strand) ? { isCut: true } : { isMissing: true }) };
}

/** Gives aligned exons a start and a stop, as near as can be to where the guide has them. */
export function findEnds(guide: Guide, molecule: Molecule, exons: readonly Span[], anchors: Anchors): Reading | undefined {
  const transcript = new Transcript(guide, molecule, exons, anchors);
  const { codons } = transcript;
  if (codons.length === 0) return undefined;
  const [head, tail] = [codons[0]!, codons.at(-1)!];
  const open = transcript.bestOpenStretch();
  const inFrame = (offset: number): number => open.start + 3 * Math.round((offset - open.start) / 3);
  const expectedStart = inFrame(head.offset - 3 * head.index);
  const expectedEnd = inFrame(tail.offset + 3 * (guide.length - tail.index));
  const [start, stop] = [startOf(transcript, open, expectedStart), stopOf(transcript, open, expectedEnd)];

  const gain5 = start.isCut ? 0 : (expectedStart - start.codons) / 3;
  const gain3 = stop.isCut ? 0 : (stop.codons - expectedEnd) / 3;
  const outside = codons.filter(
    ({ offset }) => offset < start.codons || offset >= stop.codons || (offset - start.codons) % 3 !== 0,
  );
  const unreached = Math.min(head.index, Math.max(0, -gain5)) + Math.min(guide.length - 1 - tail.index, Math.max(0, -gain3));
  const missing =
    start.isMissing || start.codons >= stop.codons ? 'no start codon' : stop.isMissing ? 'no stop codon' : undefined;
  const [open5, open3] = [!!start.isCut || guide.traveller.open5, !!stop.isCut || guide.traveller.open3];
  return {
    shape: missing ? undefined : { molecule, spans: cut(transcript.spans, start.edge, stop.edge), open5, open3 },
    frame: { skip: start.codons - start.edge, shortStop: stop.shortStop ?? 0 },
    lost: outside.length + unreached,
    gain5,
    gain3,
    fault: transcript.firstFault() ?? missing,
  };
}
