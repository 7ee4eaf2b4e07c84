import type { SeqRecord } from '@seq/core';
import { findPaths, wholeOf } from '../chains/aligner.js';
import { findCopies, findTraders } from '../chains/leftovers.js';
import { type Link, linksOf, shareOfShorter } from '../chains/links.js';
import { Molecule } from '../chains/molecule.js';
import { pairPaths } from '../chains/pair-paths.js';
import { type Path, weightOf } from '../chains/path.js';
import { tile } from '../chains/tile.js';
import { groupBy, sum } from '../collections.js';
import type { DiffOptions } from '../options.js';
import { findNamesakes, type Namesakes, sharedName } from './names.js';
import { lookAlikes } from './sketch.js';

/** Which records are versions of one another, and the paths between all of them. */
export interface Pairing {
  /** For the index of an old record, that of the new one that it goes with. */
  readonly partners: ReadonlyMap<number, number>;
  readonly paths: readonly Path[];
}

/** Namesakes are a pair without further search if this share of the longer one matches. Chance gives a half. */
const ALIKE = 0.7;
/** Records pair by sequence if this share of the shorter one is aligned. */
const LEAST_SHARED = 0.4;
/** Sets of look-alikes are genes, plasmids and viruses. Longer records are not aligned twice. */
const LONGEST_REALIGNED = 300_000;
/** How many more residues may match in other records before that is a trade. */
const BY_CHANCE = 20;

/** A feature table with no sequence may not even declare a length. */
export const lacksResidues = ({ residues, features, length }: SeqRecord): boolean =>
  residues === '' && (length > 0 || features.length > 0);

const tiled = (paths: readonly Path[]): Path[] => [
  ...tile(paths.filter(({ isCopy }) => !isCopy)),
  ...paths.filter(({ isCopy }) => isCopy),
];

const matchCount = (paths: readonly Path[]): number => sum(paths, (path) => (path.isCopy ? 0 : weightOf(path)));

const canChain = (molecule: Molecule): boolean => molecule.length > 0 && !molecule.isProtein;

class Pairer {
  private readonly olds: readonly Molecule[];
  private readonly news: readonly Molecule[];
  /** Each paired record's partner, from both sides. */
  private readonly partners: Map<Molecule, Molecule> = new Map();
  /** By old record, the paths of the pairs that were aligned by themselves. */
  private readonly settled: Map<Molecule, Path[]> = new Map();
  /** The paths among the records that were searched all together. */
  private pooled: Path[] = [];
  /** The records that `pooled` aligns. */
  private chained: Set<Molecule> = new Set();
  private readonly total: number;
  private done: number = 0;

  constructor(
    private readonly oldRecords: readonly SeqRecord[],
    private readonly newRecords: readonly SeqRecord[],
    private readonly options: DiffOptions,
  ) {
    this.olds = oldRecords.map((record, index) => new Molecule(record, index, options.circular));
    this.news = newRecords.map((record, index) => new Molecule(record, index, options.circular));
    this.total = sum(this.news, ({ length }) => length) + 1;
  }

  run(): Pairing {
    const { total, olds, news } = this;
    this.options.onProgress?.({ stage: 'sequence', done: 0, total });
    if (olds.length === 1 && news.length === 1) this.settle(olds[0]!, news[0]!);
    else this.pairMany(findNamesakes(this.oldRecords, this.newRecords));
    this.options.onProgress?.({ stage: 'sequence', done: total, total });
    const paired = olds.filter((older) => this.partners.has(older));
    return {
      partners: new Map(paired.map((older) => [older.index, this.partners.get(older)!.index])),
      paths: [...[...this.settled.values()].flat(), ...this.pooled],
    };
  }

  /** Namesakes that are alike go first, so that a collection of similar samples is not shuffled. */
  private pairMany(namesakes: readonly Namesakes[]): void {
    const sidesOf = ([these, those]: Namesakes): [Molecule[], Molecule[]] => [
      this.free(these.map((index) => this.olds[index]!)),
      this.free(those.map((index) => this.news[index]!)),
    ];
    for (const group of namesakes) this.pairIdentical(...sidesOf(group));
    this.pairAlike(namesakes.map(sidesOf));
    this.pairIdentical(this.free(this.olds), this.free(this.news));
    this.reopenTraders();
    this.pairByChains();
    const unchained = (molecules: readonly Molecule[]): Molecule[] =>
      this.free(molecules).filter((one) => !this.chained.has(one));
    for (const group of namesakes) {
      const [these, those] = sidesOf(group).map(unchained) as [Molecule[], Molecule[]];
      if (these.length + those.length > 2) for (const { older, newer } of lookAlikes(these, those)) this.settle(older, newer);
      const rest = this.free(those);
      this.free(these).forEach((older, at) => at < rest.length && this.settle(older, rest[at]!));
    }
    for (const { older, newer } of lookAlikes(unchained(this.olds), unchained(this.news))) this.settle(older, newer);
    if (this.olds.length > 1) this.pooled = this.pooled.concat(findCopies([...this.settled.values()].flat(), this.olds));
  }

  private free(molecules: readonly Molecule[]): Molecule[] {
    return molecules.filter((molecule) => !this.partners.has(molecule));
  }

  private link(older: Molecule, newer: Molecule): boolean {
    if (this.partners.has(older) || this.partners.has(newer)) return false;
    this.partners.set(older, newer).set(newer, older);
    return true;
  }

  /** Reports the progress of work on this many new residues. */
  private progressOver(size: number): ((share: number) => void) | undefined {
    const { total, done, options } = this;
    this.done += size;
    const { onProgress } = options;
    return (
      onProgress &&
      ((share) => onProgress({ stage: 'sequence', done: Math.min(total - 1, Math.floor(done + share * size)), total }))
    );
  }

  private pathsBetween(older: Molecule, newer: Molecule): Path[] {
    if (lacksResidues(this.oldRecords[older.index]!) || lacksResidues(this.newRecords[newer.index]!)) return [];
    return tiled(pairPaths(older, newer, this.progressOver(newer.length)));
  }

  private settle(older: Molecule, newer: Molecule, paths?: Path[]): void {
    if (this.link(older, newer)) this.settled.set(older, paths ?? this.pathsBetween(older, newer));
  }

  private pairIdentical(these: readonly Molecule[], those: readonly Molecule[]): void {
    if (these.length === 0 || those.length === 0) return;
    const residuesOf = (molecule: Molecule): string | undefined => molecule.on(1) || undefined;
    const there = groupBy(those, residuesOf);
    for (const [residues, twins] of groupBy(these, residuesOf)) {
      there.get(residues)?.forEach((newer, at) => at < twins.length && this.settle(twins[at]!, newer));
    }
  }

  private pairAlike(groups: readonly (readonly [Molecule[], Molecule[]])[]): void {
    const pairs = groups.filter(([these, those]) => these.length === 1 && those.length === 1);
    if (pairs.length === 0) return;
    const [before, after] = [this.olds, this.news].map((side) => new Set(this.free(side).map((molecule) => molecule.on(1))));
    for (const [older, newer] of pairs.map(([these, those]) => [these[0]!, those[0]!] as const)) {
      const needed = ALIKE * Math.max(older.length, newer.length, 1);
      const swappedNames = after!.has(older.on(1)) && before!.has(newer.on(1));
      if (swappedNames || this.free([older, newer]).length < 2 || Math.min(older.length, newer.length) < needed) continue;
      const paths = this.pathsBetween(older, newer);
      if (matchCount(paths) >= needed) this.settle(older, newer, paths);
      else this.done -= newer.length;
    }
  }

  /** Undoes the pairs that gave a piece to another record, or took one. */
  private reopenTraders(): void {
    const [olds, news] = [this.olds, this.news].map((side) => this.free(side).filter(canChain));
    for (const trader of findTraders([...this.settled.values()].flat(), olds!, news!)) {
      const partner = this.partners.get(trader);
      for (const molecule of partner ? [trader, partner] : []) {
        this.partners.delete(molecule);
        if (this.settled.delete(molecule)) this.done -= molecule.length;
      }
    }
  }

  /** Among look-alikes, a stretch may chain to any record. A pair that matches about as much by itself has traded nothing. */
  private settleSelfSufficient(links: readonly Link[]): void {
    const [byOld, byNew] = [groupBy(links, (link) => link.old), groupBy(links, (link) => link.new)];
    const matchesIn = (some: readonly Link[]): number => sum(some, ({ paths }) => matchCount(paths));
    for (const [older, own] of byOld) {
      const newer = this.partners.get(older);
      if (!newer || own.length + byNew.get(newer)!.length === 2 || older.length > LONGEST_REALIGNED) continue;
      const needed = Math.max(matchesIn(own), matchesIn(byNew.get(newer)!)) - BY_CHANCE;
      const paths = Math.min(older.length, newer.length) >= needed ? tiled(pairPaths(older, newer)) : [];
      if (paths.length > 0 && matchCount(paths) >= needed) this.settled.set(older, paths);
    }
  }

  private pairByChains(): void {
    const [olds, news] = [this.olds, this.news].map((side) => this.free(side).filter(canChain));
    const [oldRegions, newRegions] = [olds!, news!].map((side) => side.map((molecule) => wholeOf(molecule)));
    const found = findPaths(oldRegions!, newRegions!, this.progressOver(sum(news!, ({ length }) => length)));
    const links = linksOf(found).sort((a, b) => b.size - a.size);
    const sizes = new Map<Molecule, number>();
    for (const link of links) for (const one of [link.old, link.new]) sizes.set(one, (sizes.get(one) ?? 0) + link.size);
    const isMostlyAligned = (one: Molecule): boolean => (sizes.get(one) ?? 0) >= LEAST_SHARED * one.length;
    const areNamesakes = (link: Link): boolean =>
      sharedName(this.oldRecords[link.old.index]!, this.newRecords[link.new.index]!) !== undefined;

    for (const link of links) if (shareOfShorter(link) >= LEAST_SHARED) this.link(link.old, link.new);
    for (const link of links) {
      if (areNamesakes(link) || (isMostlyAligned(link.old) && isMostlyAligned(link.new))) this.link(link.old, link.new);
    }
    this.settleSelfSufficient(links);
    // A record that shares only a marker gene or a repeat with the other side was simply lost or gained.
    const counts = (one: Molecule): boolean => this.partners.has(one) || isMostlyAligned(one);
    const isOpen = (path: Path): boolean => !this.settled.has(path.old) && !this.settled.has(this.partners.get(path.new)!);
    this.pooled = tiled(found.filter((path) => isOpen(path) && counts(path.old) && (path.isCopy || counts(path.new))));
    this.chained = new Set(this.pooled.flatMap((path) => (path.isCopy ? [] : [path.old, path.new])));
  }
}

/** Aligns the records of two files, and pairs them: by sequence where that tells, and otherwise by accession or name. */
export const pairRecords = (olds: readonly SeqRecord[], news: readonly SeqRecord[], options: DiffOptions): Pairing =>
  new Pairer(olds, news, options).run();
