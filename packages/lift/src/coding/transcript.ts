import { lengthOf, type Molecule, type Span, totalLength } from '../molecule.js';
import type { Anchors } from './anchors.js';
import { recodedOffsets } from './check.js';
import { STOP } from './code.js';
import { type Guide, offsetIn } from './guide.js';

/** How far beyond the expected ends a start and a stop are sought, in bases. */
const UPSTREAM = 450;
const DOWNSTREAM = 3000;
/** How far the end of an alignment may lie from the end of its exon, in bases. */
const STRAY = 18;

/** The spans that hold the spliced bases from index `start` up to `end`. */
export function cut(spans: readonly Span[], start: number, end: number): Span[] {
  let before = 0;
  return spans.flatMap((span) => {
    const from = Math.max(0, start - before);
    const to = Math.min(lengthOf(span), end - before);
    before += lengthOf(span);
    return from < to ? { strand: span.strand, from: span.from + from, to: span.from + to - 1 } : [];
  });
}

/** Exons with their flanks, spliced, and the codons among them that are aligned to the guide. */
export class Transcript {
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
    const isAligned = new Uint8Array(this.bases.length + 1);
    for (const { offset } of this.codons) isAligned[offset] = 1;
    for (let frame = 0; frame < 3; frame++) {
      for (let start = frame, offset = frame, count = 0; offset <= this.bases.length; offset += 3) {
        if (offset + 3 <= this.bases.length && !this.isStop(offset)) count += isAligned[offset]!;
        else {
          if (count > best.count) best = { start, stop: offset, count };
          start = offset + 3;
          count = 0;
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
    const old = cut(spans, this.guide.skip + 3 * index, Infinity)[0]!;
    const here = cut(this.spans, offset, Infinity)[0]!;
    if (this.guide.traveller.runs.length > 1) return false;
    return side === 5
      ? here.from - (old.from - spans[0]!.from) < this.molecule.first(here.strand)
      : here.from + (spans.at(-1)!.to - old.from) > this.molecule.last(here.strand);
  }

  /**
   * If the alignment stops at or before an old intron on this side, the offset at which its outermost exon begins or ends.
   * A few codons of an intron may align by chance.
   */
  edgeAtLostIntron(side: 5 | 3): number | undefined {
    const { index, offset } = this.codons.at(side === 5 ? 0 : -1)!;
    const outer = lengthOf(this.spans.at(side === 5 ? 0 : -1)!);
    const places = this.guide.introns.map((intron) => offset + intron.offset - 3 * index);
    const edge =
      side === 5
        ? places.findLast((place) => place <= offset + STRAY && place < outer - 2)
        : places.find((place) => place >= offset + 3 - STRAY && place > this.bases.length - outer + 2);
    if (edge === undefined) return undefined;
    const own = side === 5 ? offset : offset + 3;
    return Math.abs(edge - own) <= STRAY ? Math.max(0, Math.min(this.bases.length, edge)) : own;
  }
}
