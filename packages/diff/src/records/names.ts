import type { SeqRecord } from '@seq/core';
import { addTo } from '@seq/core/toolkit';
import { groupBy } from '../collections.js';

/** Why two records were taken for versions of one: `only` if each file holds just one. */
export type PairedBy = 'accession' | 'name' | 'sequence' | 'only';

/** Indices of old and of new records that have something in common. */
export type Namesakes = readonly [olds: readonly number[], news: readonly number[]];

type KeyOf = (record: SeqRecord) => string | undefined;

const accession: KeyOf = (record) => (record.accession === 'unknown' ? undefined : record.accession);
const name: KeyOf = ({ id }) => id || undefined;
/** A FASTA title holds an accession with its version. */
const stem: KeyOf = (record) => accession(record) ?? name(record)?.replace(/\.\d{1,3}$/, '');
/** A record that replaces another lists the old accession among its secondary ones. */
const formerAccessions = ({ annotations }: SeqRecord): readonly string[] => annotations.secondaryAccessions ?? [];

/** The records that share an accession or a name, the most trusted kind of name first. */
export function findNamesakes(olds: readonly SeqRecord[], news: readonly SeqRecord[]): Namesakes[] {
  function sharing(keyOf: KeyOf, newKeys: (record: SeqRecord) => readonly (string | undefined)[]): Namesakes[] {
    const there = new Map<string | undefined, number[]>();
    news.forEach((record, index) => newKeys(record).forEach((key) => addTo(there, key, index)));
    const here = groupBy(olds.keys(), (index) => keyOf(olds[index]!));
    return [...here].flatMap(([key, group]): Namesakes[] => (there.has(key) ? [[group, there.get(key)!]] : []));
  }
  return [
    ...[accession, name, stem].flatMap((keyOf) => sharing(keyOf, (record) => [keyOf(record)])),
    ...sharing(accession, formerAccessions),
  ];
}

/** The kind of name that two records share, if any. */
export function sharedName(older: SeqRecord, newer: SeqRecord): PairedBy | undefined {
  const shares = (keyOf: KeyOf): boolean => keyOf(older) !== undefined && keyOf(older) === keyOf(newer);
  if (shares(accession)) return 'accession';
  if (shares(name)) return 'name';
  return shares(stem) || formerAccessions(newer).includes(older.accession) ? 'accession' : undefined;
}
