import type { SeqRecord } from '@seq/core';
import { addTo, groupBy } from '../collections.js';
import { sketch } from './sketch.js';

/** Why two records were taken for versions of one: `only` if each file holds just one. */
export type PairedBy = 'accession' | 'name' | 'sequence' | 'only';

/** For an old record, the index of the new one that it goes with. */
export type Partners = Map<number, { readonly index: number; readonly pairedBy: PairedBy }>;

type KeyOf = (record: SeqRecord) => string | undefined;

/** A word that more records than this share says nothing about which is which. */
const MOST_BEARERS = 16;

const accession: KeyOf = (record) => (record.accession === 'unknown' ? undefined : record.accession);
const name: KeyOf = ({ id }) => id || undefined;
/** A FASTA title holds an accession with its version. */
const stem: KeyOf = (record) => accession(record) ?? name(record)?.replace(/\.\d{1,3}$/, '');
const residues: KeyOf = (record) => record.residues.toUpperCase() || undefined;

/** Pairs the records of two files by accession, then name, then sequence. Look-alikes pair by sequence, then in order. */
export function pairRecords(olds: readonly SeqRecord[], news: readonly SeqRecord[]): Partners {
  const partners: Partners = new Map();
  const taken = new Set<number>();
  const freeOlds = (among: Iterable<number> = olds.keys()): number[] => [...among].filter((index) => !partners.has(index));
  const freeNews = (among: Iterable<number> = news.keys()): number[] => [...among].filter((index) => !taken.has(index));

  function link(older: number, index: number | undefined, pairedBy: PairedBy): void {
    if (index === undefined || partners.has(older) || taken.has(index)) return;
    partners.set(older, { index, pairedBy });
    taken.add(index);
  }

  function groups(keyOf: KeyOf, these?: number[], those?: number[]): [number[], number[]][] {
    const [older, newer] = [freeOlds(these), freeNews(those)];
    if (older.length === 0 || newer.length === 0) return [];
    const there = groupBy(newer, (index) => keyOf(news[index]!));
    return [...groupBy(older, (index) => keyOf(olds[index]!))].flatMap(([key, group]) =>
      there.has(key) ? [[group, there.get(key)!]] : [],
    );
  }

  function inOrder(these: number[], those: number[], pairedBy: PairedBy): void {
    const free = freeNews(those);
    freeOlds(these).forEach((older, at) => link(older, free[at], pairedBy));
  }

  function bySequence(pairedBy: PairedBy, these?: number[], those?: number[]): void {
    for (const group of groups(residues, these, those)) inOrder(...group, pairedBy);
    const [older, newer] = [freeOlds(these), freeNews(those)];
    if (older.length === 0 || newer.length === 0) return;
    const bearers = new Map<number, number[]>();
    for (const index of newer) for (const hash of sketch(news[index]!)) addTo(bearers, hash, index);
    const likely = older.flatMap((index) => {
      const hashes = sketch(olds[index]!);
      const hits = hashes.map((hash) => bearers.get(hash) ?? []).filter(({ length }) => length <= MOST_BEARERS);
      const shares = [...groupBy(hits.flat(), (other) => other)].map(([other, { length }]) => ({
        index,
        other,
        share: length / hashes.length,
      }));
      return shares.filter(({ share }) => share >= 0.4);
    });
    for (const { index, other } of likely.sort((a, b) => b.share - a.share)) link(index, other, pairedBy);
  }

  function byKey(keyOf: KeyOf, pairedBy: PairedBy): void {
    for (const [these, those] of groups(keyOf)) {
      if (these.length + those.length > 2) bySequence(pairedBy, these, those);
      inOrder(these, those, pairedBy);
    }
  }

  byKey(accession, 'accession');
  byKey(name, 'name');
  byKey(stem, 'accession');
  // A record that replaces another lists the old accession among its secondary ones.
  const replaced = groupBy(freeOlds(), (index) => accession(olds[index]!));
  for (const index of freeNews()) {
    for (const former of news[index]!.annotations.secondaryAccessions ?? []) {
      if (replaced.has(former)) link(replaced.get(former)![0]!, index, 'accession');
    }
  }
  if (olds.length === 1 && news.length === 1) link(0, 0, 'only');
  bySequence('sequence');
  return partners;
}
