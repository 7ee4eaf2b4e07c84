import { lengthOf, type Molecule, type Span, totalLength } from '../molecule.js';
import type { Frame } from '../placement.js';
import type { Shape } from '../shape.js';
import type { Anchors } from './anchors.js';
import { recodedOffsets, startPenalty } from './check.js';
import { STOP } from './code.js';
import { type Guide, offsetIn } from './guide.js';

/** How far beyond the expected ends a start and a stop are sought, in bases. */
const UPSTREAM = 450;
const DOWNSTREAM = 3000;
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

/** The spans that hold the spliced bases from index `start` up to `end`. */
function cut(spans: readonly Span[], start: number, end: number): Span[] {
  let before = 0;
  return spans.flatMap((span) => {
    const [from, to] = [Math.max(0, start - before), Math.min(lengthOf(span), end - before)];
    before += lengthOf(span);
    return from < to ? { strand: span.strand, from: span.from + from, to: span.from + to - 1 } : [];
  });
}

/** Exons with their flanks, spliced, and the codons among them that are aligned to the guide. */
class Transcript {
  readonly spans: Span[];
  readonly bases: string;
  /** Each aligned amino acid's index, and the offset of its codon. */
  readonly codons: { index: number; offset: number }[] = [];
  private readonly recoded: Set<number>;

  constructor(
    readonly guide: Guide,
    readonly molecule: Molecule,
    exons: readonly Span[],
    anchors: Anchors,
  ) {
    const spare = Math.max(0, (molecule.length - totalLength(exons)) >> 1);
    const missing = 3 * anchors.filter(Number.isNaN).length;
    const room = (wanted: number): number => (molecule.circular ? Math.min(spare, wanted + missing) : wanted + missing);
    this.spans = exons.map(({ strand, from, to }, index) => ({
      strand,
      from: index > 0 ? from : Math.max(molecule.first(strand), from - room(UPSTREAM)),
      to: index < exons.length - 1 ? to : Math.min(molecule.last(strand), to + room(DOWNSTREAM)),
    }));
    this.bases = molecule.spliced(this.spans);
    const flank = exons[0]!.from - this.spans[0]!.from;
    anchors.forEach((anchor, index) => {
      const offset = offsetIn(exons, anchor);
      if (offset >= 0 && flank + offset + 3 <= this.bases.length) this.codons.push({ index, offset: flank + offset });
    });
    const inExons = recodedOffsets(guide, anchors, exons, this.bases.slice(flank));
    this.recoded = new Set([...inExons].map((offset) => flank + offset));
  }

  isStop(offset: number): boolean {
    return this.guide.code.letter(this.bases, offset) === STOP && !this.recoded.has(offset);
  }

  /** The stretch between two stops that holds most aligned codons: its first offset, and that of the stop or of the bases left over. */
  bestOpenStretch(): { start: number; stop: number } {
    let best = { start: 0, stop: 0, count: -1 };
    const isAligned = new Set(this.codons.map(({ offset }) => offset));
    for (let frame = 0; frame < 3; frame++) {
      for (let start = frame, offset = frame, count = 0; offset <= this.bases.length; offset += 3) {
        if (offset + 3 <= this.bases.length && !this.isStop(offset)) count += Number(isAligned.has(offset));
        else {
          if (count > best.count) best = { start, stop: offset, count };
          [start, count] = [offset + 3, 0];
        }
      }
    }
    return best;
  }

  firstFault(): string | undefined {
    for (const [at, { index, offset }] of this.codons.entries()) {
      const before = this.codons[at - 1];
      if (before && (offset - before.offset) % 3 !== 0) return `a frameshift at codon ${before.index + 2}`;
      for (let between = before ? before.offset + 3 : offset; between <= offset; between += 3) {
        if (this.isStop(between)) return `a stop at codon ${index + 1}`;
      }
    }
    return undefined;
  }

  /** Whether the record ends before the old gene would, were it as long beyond the outermost aligned codon as it was. */
  runsOff(side: 5 | 3): boolean {
    const { spans } = this.guide.traveller;
    const { index, offset } = this.codons.at(side === 5 ? 0 : -1)!;
    const [old, here] = [cut(spans, this.guide.skip + 3 * index, Infinity)[0]!, cut(this.spans, offset, Infinity)[0]!];
    if (this.guide.traveller.runs.length > 1) return false;
    return side === 5
      ? here.from - (old.from - spans[0]!.from) < this.molecule.first(here.strand)
      : here.from + (spans.at(-1)!.to - old.from) > this.molecule.last(here.strand);
  }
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

/** Gives aligned exons a start and a stop, as near as can be to where the guide has them. */
export function findEnds(guide: Guide, molecule: Molecule, exons: readonly Span[], anchors: Anchors): Reading | undefined {
  const transcript = new Transcript(guide, molecule, exons, anchors);
  const { codons, bases } = transcript;
  if (codons.length === 0) return undefined;
  const [head, tail] = [codons[0]!, codons.at(-1)!];
  const open = transcript.bestOpenStretch();
  const inFrame = (offset: number): number => open.start + 3 * Math.round((offset - open.start) / 3);
  const expectedStart = inFrame(head.offset - 3 * head.index);
  const expectedEnd = inFrame(tail.offset + 3 * (guide.length - tail.index));
  const losesIntron = (from: number, to: number): boolean =>
    guide.introns.some(({ offset }) => offset >= 3 * from && offset <= 3 * to);
  const cut5 = transcript.runsOff(5) && open.start <= head.offset && (open.start < 3 || losesIntron(0, head.index + 1));
  const cut3 =
    transcript.runsOff(3) && open.stop > tail.offset && (open.stop + 3 > bases.length || losesIntron(tail.index, guide.length));

  let [start, skip]: [number | undefined, number] = [Math.max(open.start, expectedStart), 0];
  if (cut5) [start, skip] = losesIntron(0, head.index + 1) ? [inFrame(head.offset), 0] : [0, open.start];
  else if (guide.hasStart) start = chooseStart(transcript, open.start, open.stop, expectedStart);
  else if (start === expectedStart && start >= guide.skip) [start, skip] = [start - guide.skip, guide.skip];

  const short = guide.shortStop && !cut3 ? shortStopNear(transcript, expectedEnd, open.stop) : undefined;
  const hasStop = open.stop + 3 <= bases.length;
  const wantsStop = guide.hasStop || guide.shortStop > 0;
  const coded =
    short?.offset ??
    (cut3 && losesIntron(tail.index, guide.length)
      ? inFrame(tail.offset) + 3
      : wantsStop
        ? open.stop
        : Math.min(open.stop, expectedEnd));
  const leftOver = coded === expectedEnd ? (guide.bases.length - guide.skip) % 3 : 0;
  const end = coded + (short ? short.length : cut3 ? (coded + 3 > bases.length ? 2 : 0) : wantsStop ? 3 : leftOver);
  const open3 = cut3 || (wantsStop && !hasStop && !short && !molecule.circular) || guide.traveller.open3;

  const first = (start ?? open.start) + skip;
  const outside = codons.filter(({ offset }) => offset < first || offset >= coded || (offset - first) % 3 !== 0).length;
  const short5 = cut5 ? 0 : Math.min(head.index, Math.max(0, (first - expectedStart) / 3));
  const short3 = cut3 ? 0 : Math.min(guide.length - 1 - tail.index, Math.max(0, (expectedEnd - coded) / 3));
  const hasEnds = start !== undefined && first < coded && (hasStop || open3 || !wantsStop || !!short);
  return {
    shape: hasEnds
      ? { molecule, spans: cut(transcript.spans, start!, end), open5: cut5 || guide.traveller.open5, open3 }
      : undefined,
    frame: { skip, shortStop: short?.length ?? 0 },
    lost: outside + short5 + short3,
    gain5: cut5 ? 0 : (expectedStart - first) / 3,
    gain3: cut3 ? 0 : (coded - expectedEnd) / 3,
    fault: transcript.firstFault() ?? (start === undefined ? 'no start codon' : hasEnds ? undefined : 'no stop codon'),
  };
}
