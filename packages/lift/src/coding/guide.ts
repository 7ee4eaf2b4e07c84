import { type Feature, parseLocation, SeqError } from '@seq/core';
import { decodeAscii } from '@seq/core/toolkit';
import { lengthOf, type Molecule, type Span } from '../molecule.js';
import type { Traveller } from '../placement.js';
import { shapeOf } from '../shape.js';
import { Code } from './code.js';

/** Shorter gaps between the parts of a CDS are slips of the ribosome, or stand for errors in the sequence. */
export const SHORTEST_INTRON = 15;

export interface Intron {
  /** The bases of the CDS before it, from the first whole codon on. */
  readonly offset: number;
  readonly span: Span;
  /** Its first two and last two bases. */
  readonly donor: string;
  readonly acceptor: string;
  /** Whether a spliceosome cuts it. The ends of other introns cannot be checked. */
  readonly isSpliceosomal: boolean;
}

export const isDonor = (bases: string): boolean => bases === 'GT' || bases === 'GC';

export function intronsOf(molecule: Molecule, spans: readonly Span[], skip: number): Intron[] {
  let offset = -skip;
  return spans.slice(1).map(({ strand, from }, index) => {
    offset += lengthOf(spans[index]!);
    const span = { strand, from: spans[index]!.to + 1, to: from - 1 };
    const donor = molecule.read({ strand, from: span.from, to: span.from + 1 });
    const acceptor = molecule.read({ strand, from: span.to - 1, to: span.to });
    return {
      offset,
      span,
      donor,
      acceptor,
      isSpliceosomal: (isDonor(donor) && acceptor === 'AG') || (donor === 'AT' && acceptor === 'AC'),
    };
  });
}

/** The index among the spliced bases of a coordinate, or -1. */
export function offsetIn(spans: readonly Span[], coordinate: number): number {
  let before = 0;
  for (const span of spans) {
    if (coordinate >= span.from && coordinate <= span.to) return before + coordinate - span.from;
    before += lengthOf(span);
  }
  return -1;
}

/** The bases before a CDS's first whole codon, once it has lost so many at its 5' end. */
export function skipOf(feature: Feature, lost5: number): number {
  return (Math.max(0, ['1', '2', '3'].indexOf(feature.get('codon_start')?.trim() ?? '')) + 2 * lost5) % 3;
}

/** The genetic code that a CDS states, or else `fallback`. */
export function tableOf(feature: Feature, fallback: number | undefined): number {
  const own = feature.has('transl_table') ? Number(feature.get('transl_table')) : undefined;
  return (feature.assumed?.includes('transl_table') ? (fallback ?? own) : (own ?? fallback)) ?? 1;
}

/** What the old CDS shows of how the new one should be. */
export class Guide {
  readonly code: Code;
  readonly bases: string;
  readonly skip: number;
  /** A mature peptide or a tag has no start or stop of its own, and is not given one. */
  readonly hasStart: boolean;
  readonly hasStop: boolean;
  readonly shortStop: number;
  /** The number of its amino acids. */
  readonly length: number;
  /** The indices of the amino acids that a `/transl_except` names. */
  readonly recoded = new Set<number>();
  /** Whether it is one run of exons with true introns between them. */
  readonly isPlain: boolean;
  readonly introns: readonly Intron[];
  private knownProtein?: string;

  /** Throws if the CDS names an unknown code. */
  constructor(
    readonly traveller: Traveller,
    table: number | undefined,
  ) {
    const { feature, molecule, spans, runs, open5, open3, absent5 } = traveller;
    const code = (this.code = Code.of(tableOf(feature, table)));
    const bases = (this.bases = molecule.spliced(spans));
    const skip = (this.skip = skipOf(feature, absent5));
    const rest = (bases.length - skip) % 3;
    this.hasStart = !open5 && skip === 0 && code.isStart(bases, 0);
    this.hasStop = !open3 && rest === 0 && code.isStop(bases, bases.length - 3);
    const exceptions = feature.getAll('transl_except');
    this.shortStop = !open3 && exceptions.some((value) => /aa:\s*TERM/i.test(value)) ? rest : 0;
    this.length = Math.max(0, Math.floor((bases.length - skip) / 3) - Number(this.hasStop));
    for (const value of exceptions) this.recode(value);
    const gaps = runs.length === 1 ? intronsOf(molecule, spans, skip) : [];
    this.isPlain = runs.length === 1 && gaps.every(({ span }) => lengthOf(span) >= SHORTEST_INTRON);
    this.introns = this.isPlain ? gaps : [];
  }

  get protein(): string {
    if (this.knownProtein !== undefined) return this.knownProtein;
    const letters = new Uint8Array(this.length);
    for (let index = 0; index < letters.length; index++) letters[index] = this.code.letter(this.bases, this.skip + 3 * index);
    const protein = decodeAscii(letters);
    return (this.knownProtein = this.hasStart ? `M${protein.slice(1)}` : protein);
  }

  /** The index of its first stop that no qualifier explains, or -1. */
  get firstStop(): number {
    const stops = this.code.stops(this.bases, this.skip, this.skip + 3 * this.length).map((at) => (at - this.skip) / 3);
    return stops.find((index) => !this.recoded.has(index) && !(index === this.length - 1 && this.traveller.open3)) ?? -1;
  }

  /** Calls `visit` with each codon's index, the coordinate of its first base, and the index of its run. */
  eachCodon(visit: (index: number, span: Span, coordinate: number, run: number) => void): void {
    let offset = -this.skip;
    for (const [run, spans] of this.traveller.runs.entries()) {
      for (const span of spans) {
        const end = Math.min(this.length, Math.ceil((offset + lengthOf(span)) / 3));
        for (let index = Math.max(0, Math.ceil(offset / 3)); index < end; index++)
          visit(index, span, span.from + 3 * index - offset, run);
        offset += lengthOf(span);
      }
    }
  }

  /** The old coordinate of each codon's first base. */
  coordinates(): number[] {
    const found: number[] = [];
    this.eachCodon((_, __, coordinate) => found.push(coordinate));
    return found;
  }

  private recode(value: string): void {
    const { molecule, spans } = this.traveller;
    try {
      const [codon] = shapeOf(parseLocation(/pos:(.+),aa:/.exec(value.replace(/\s/g, ''))?.[1] ?? ''), molecule).spans;
      if (!codon) return;
      // Some files leave complement() out of the qualifier.
      const offsets = [codon.from, -codon.to].map((at) => offsetIn(spans, molecule.nearest(at, spans[0]!.from)));
      const offset = offsets.find((one) => one >= 0 && (one - this.skip) % 3 === 0);
      if (offset !== undefined) this.recoded.add((offset - this.skip) / 3);
    } catch (error) {
      if (!(error instanceof SeqError)) throw error;
    }
  }
}
