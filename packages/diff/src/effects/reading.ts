import type { LocationPart } from '@seq/core';
import { countLeading } from '@seq/core/toolkit';
import type { Located } from '../features/entry.js';
import type { Lifter } from '../features/lift.js';
import { partsOn } from '../parts.js';

interface Exon extends Pick<LocationPart, 'start' | 'end' | 'strand' | 'accession'> {
  /** How many coding bases come before it. */
  readonly offset: number;
}

interface Base {
  readonly position: number;
  readonly strand: number;
}

/** How many bases of a CDS come before its first codon. */
export const skippedIn = ({ feature }: Located): number => Number(feature.get('codon_start') ?? 1) - 1 || 0;

/** A CDS's bases, numbered from 0 at its first codon. */
class Reading {
  private readonly exons: readonly Exon[];
  private readonly ascending: readonly Exon[];

  constructor(cds: Located) {
    let offset = -skippedIn(cds);
    this.exons = partsOn(cds.record, cds.feature).map(({ start, end, strand, accession }) => {
      offset += end - start + 1;
      return { start, end, strand, accession, offset: offset - (end - start + 1) };
    });
    this.ascending = this.exons.filter(({ accession }) => !accession).sort((a, b) => a.start - b.start);
  }

  baseAt(offset: number): Base | undefined {
    const exon = this.exons[countLeading(this.exons, (one) => one.offset <= offset) - 1];
    if (!exon || exon.accession || offset - exon.offset > exon.end - exon.start) return undefined;
    return {
      position: exon.strand > 0 ? exon.start + offset - exon.offset : exon.end - offset + exon.offset,
      strand: exon.strand,
    };
  }

  offsetOf({ position, strand }: Base): number | undefined {
    const exon = this.ascending[countLeading(this.ascending, ({ start }) => start <= position) - 1];
    if (!exon || position > exon.end || strand !== exon.strand) return undefined;
    return exon.offset + (strand > 0 ? position - exon.start : exon.end - position);
  }
}

/** A codon of the old CDS and the codon of the new one that reads the same bases, each from 0. */
export interface CodonPair {
  readonly old: number;
  readonly new: number;
}

/** Out-of-frame bases must match this well to show a frameshift. Unrelated ones, once aligned, match little more than half. */
const LEAST_IDENTITY = 0.65;

const COMPLEMENTS: Readonly<Record<string, string>> = { A: 'T', C: 'G', G: 'C', T: 'A', U: 'A' };

function letterAt({ record }: Located, base: Base | undefined): string {
  if (!base) return '';
  const letter = record.residues.charAt(base.position - 1).toUpperCase();
  return base.strand > 0 ? letter : (COMPLEMENTS[letter] ?? letter);
}

/** How two versions of a CDS read the bases that they share, found through the chains. */
export class SharedBases {
  private readonly before: Reading;
  private readonly after: Reading;

  constructor(
    private readonly older: Located,
    private readonly newer: Located,
    private readonly lifter: Lifter,
  ) {
    this.before = new Reading(older);
    this.after = new Reading(newer);
  }

  /** The first codon that both read in one frame, among so many old and new ones. */
  firstInFrame(oldCodons: number, newCodons: number): CodonPair | undefined {
    for (let offset = 0; offset < 3 * oldCodons; offset++) {
      const there = this.newOffset(offset);
      if (there >= 0 && there < 3 * newCodons && (there - offset) % 3 === 0) return codonsAt(offset, there);
    }
    return undefined;
  }

  /** The last such codon, and whether the bases that both read after it are in another frame. That is the net frame. */
  lastInFrame(oldCodons: number, newCodons: number): { pair?: CodonPair; isShifted: boolean } {
    let [shifted, matching] = [0, 0];
    const isShifted = (): boolean => shifted > 0 && matching >= LEAST_IDENTITY * shifted;
    for (let offset = 3 * oldCodons - 1; offset >= 0; offset--) {
      const there = this.newOffset(offset);
      if (there < 0 || there >= 3 * newCodons) continue;
      if ((there - offset) % 3 === 0) return { pair: codonsAt(offset, there), isShifted: isShifted() };
      shifted++;
      const was = letterAt(this.older, this.before.baseAt(offset));
      const is = letterAt(this.newer, this.follow(offset));
      if (was === is || !was || !is) matching++;
    }
    return { isShifted: isShifted() };
  }

  /** Whether all three bases of an old codon face new ones. */
  keepsCodon(index: number): boolean {
    return [0, 1, 2].every((at) => this.follow(3 * index + at) !== undefined);
  }

  /** What the bases of the old start codon have become, leaving out any that are gone. */
  formerStart(): string {
    return [0, 1, 2].map((offset) => letterAt(this.newer, this.follow(offset))).join('');
  }

  /** The new base that faces an old one. */
  private follow(offset: number): Base | undefined {
    const base = this.before.baseAt(offset);
    const there = base && this.lifter.facing(base.position);
    if (!base || there?.target !== this.newer.recordIndex) return undefined;
    return { position: there.position, strand: base.strand * there.strand };
  }

  /** The place of that base in the new CDS. It is negative if there is none. */
  private newOffset(offset: number): number {
    const base = this.follow(offset);
    return (base && this.after.offsetOf(base)) ?? -1;
  }
}

const codonsAt = (offset: number, there: number): CodonPair => ({ old: Math.floor(offset / 3), new: Math.floor(there / 3) });
