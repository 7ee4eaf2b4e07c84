import type { Feature } from '@seq/core';
import { sum } from '../collections.js';
import type { DiffOptions, MatchRule } from '../options.js';
import type { MatchedBy } from '../results.js';
import { encodedProtein, type Entry, overlap, residuesOf, sharedPlace, statedProtein } from './entry.js';
import { ACCESSIONS, furtherIdentifiers, type Identifier, LOCUS_TAG, ownsIdentifiers, PROTEIN_ID } from './identifiers.js';
import {
  candidates,
  type Group,
  groupsOf,
  isUnmatched,
  type KeysOf,
  link,
  linkAlike,
  linkBest,
  linkInOrder,
  type Pair,
  unmatched,
} from './pairing.js';
import { sizeOf, threePrime } from './place.js';
import { qualifierKey } from './qualifiers.js';

const LEAST_OVERLAP = 0.5;
/** Shorter stretches occur twice by chance. */
const SHORTEST_TELLING_SEQUENCE = 16;

const placeKeys: KeysOf = ({ places }) => (places.length === 1 ? [places[0].key] : places.map(({ key }) => key));

const hasSameStop = ([older, newer]: Pair): boolean =>
  older.feature.type === 'CDS' && threePrime(older.places[0].parts.at(-1)) === threePrime(newer.places[0].parts.at(-1));

const proteinOf = (entry: Entry): string | undefined =>
  entry.feature.type === 'CDS' ? (statedProtein(entry) ?? encodedProtein(entry)) : undefined;

/** A number that identical features share, made without reading their values through. */
function fingerprint({ qualifiers }: Feature): number {
  return sum(qualifiers, (qualifier) => {
    const value = qualifier[1]?.trimEnd() || ' ';
    return qualifier[0].length * value.charCodeAt(value.length - 1);
  });
}

const isWrittenAlike = ({ qualifiers: olds }: Feature, { qualifiers: news }: Feature): boolean =>
  olds.every((qualifier, at) => qualifier[0] === news[at]![0] && qualifier[1] === news[at]![1]);

/** Links two features that are alone at their place if the rules that come next are sure to, which spares those most of a genome. */
function linkPlainly(older: Entry, newer: Entry): void {
  if (older.places.length > 1) return;
  const was = older.feature.get('protein_id');
  if (was !== newer.feature.get('protein_id')) return;
  const tag = was ? undefined : older.feature.get('locus_tag');
  if (was || (tag && tag === newer.feature.get('locus_tag'))) link(older, newer, was ? 'protein_id' : 'locus_tag');
}

/** The built-in rules. Each sees only what the rules before it left unmatched. */
class Matcher {
  private readonly byType: readonly Group[];
  private open: readonly Group[];

  constructor(
    private readonly olds: readonly Entry[],
    private readonly news: readonly Entry[],
  ) {
    this.open = this.byType = groupsOf(olds, news, ({ feature }) => [feature.type || ' ']);
  }

  /** The unmatched features of each type. */
  private remaining(): readonly Group[] {
    return (this.open = this.open.map(([olds, news]): Group => [unmatched(olds), unmatched(news)]));
  }

  /** The unmatched features that share a type and a key. */
  private groups(keysOf: KeysOf): Group[] {
    return this.remaining().flatMap((sides) => groupsOf(...sides, keysOf));
  }

  byIdentity(): void {
    const asWritten: KeysOf = ({ feature }) => [JSON.stringify(feature.qualifiers)];
    const inAnyOrder: KeysOf = ({ feature }) => [JSON.stringify(feature.qualifiers.map(qualifierKey).sort())];
    this.groups(placeKeys).forEach((sides) => {
      const olds = sides[0];
      const news = sides[1];
      // Most places hold one feature of a type, and such a pair is settled without making keys.
      if (olds.length + news.length === 2) {
        const older = olds[0]!.feature;
        const newer = news[0]!.feature;
        const isAsLong = older.qualifiers.length === newer.qualifiers.length;
        if (isAsLong && isWrittenAlike(older, newer)) return link(olds[0]!, news[0]!, 'identity');
        if (!isAsLong || fingerprint(older) !== fingerprint(newer)) return linkPlainly(olds[0]!, news[0]!);
      }
      for (const keysOf of [asWritten, inAnyOrder]) {
        for (const group of groupsOf(unmatched(olds), unmatched(news), keysOf)) linkInOrder(...group, 'identity');
      }
    });
  }

  /** With `placeOnly`, matches only features that also lie at the same place. */
  byIdentifier({ name, values }: Identifier, placeOnly: boolean = false): void {
    const groups = this.groups(({ feature }) => values(feature));
    groups.forEach((sides) => {
      const olds = sides[0];
      const news = sides[1];
      if (olds.length + news.length > 2) for (const group of groupsOf(olds, news, placeKeys)) linkAlike(...group, name);
      else if (sharedPlace(olds[0]!, news[0]!)) link(olds[0]!, news[0]!, name);
    });
    const open = placeOnly ? [] : groups.filter((sides) => sides[0].some(isUnmatched) && sides[1].some(isUnmatched));
    if (open.length === 0) return;

    const hasRival = new Set(this.groups(placeKeys).flat(2));
    const isProtein = ({ feature }: Entry): boolean => name === 'protein_id' && !feature.get(name)?.startsWith('gnl|');
    // Pipelines number genes in order, so after one is added each tag passes to a neighbour.
    const isOutdone = (pair: Pair): boolean => overlap(...pair) < LEAST_OVERLAP && pair.some((entry) => hasRival.has(entry));
    const isNear = (pair: Pair): boolean => overlap(...pair) > 0 && !isOutdone(pair);
    const mayHaveMoved = (pair: Pair): boolean =>
      isProtein(pair[0]) ||
      (!isOutdone(pair) && (ownsIdentifiers(pair[0].feature) || name === 'label' || pair[0].span.length === 0));
    const pairs = open.flatMap((group) => candidates(...group));
    const far = pairs.filter((pair) => !isNear(pair) && mayHaveMoved(pair));
    linkBest([...pairs.filter(isNear), ...this.soleBearers(far, values)], name);
  }

  /** The pairs that alone bear an identifier. One that several features have, matched or not, is no evidence for a move. */
  private soleBearers(pairs: readonly Pair[], values: Identifier['values']): Pair[] {
    if (pairs.length === 0) return [];
    const inQuestion = new Set([...new Set(pairs.map(([older]) => older))].flatMap(({ feature }) => values(feature)));
    const keysOf: KeysOf = ({ feature }) => values(feature).filter((value) => inQuestion.has(value));
    const types = new Set(pairs.map(([older]) => older.feature.type));
    const groups = this.byType
      .flatMap((sides) => (types.has(sides[0][0]!.feature.type) ? groupsOf(...sides, keysOf) : []))
      .filter(([olds, news]) => olds.length + news.length === 2);
    const sole = new Set(groups.map(([olds, news]) => `${olds[0]!.index} ${news[0]!.index}`));
    return pairs.filter(([older, newer]) => sole.has(`${older.index} ${newer.index}`));
  }

  byPlace(): void {
    for (const group of this.groups(placeKeys)) linkAlike(...group, 'place');
  }

  /** Matches features whose content no other unmatched feature has. */
  byContent(matchedBy: MatchedBy, contentOf: (entry: Entry) => string | undefined): void {
    for (const [olds, news] of this.groups((entry) => [contentOf(entry)])) {
      if (olds.length === 1 && news.length === 1) link(olds[0]!, news[0]!, matchedBy);
    }
  }

  /** Finds features that moved with their residues, where these are too few to make a chain. */
  bySequence(): void {
    const lengthOf = ({ feature }: Entry): number => sizeOf(feature.parts);
    const uprooted = unmatched(this.olds).filter(({ places }) => places[0].edits.length > 0);
    const lengthKey: KeysOf = (entry) =>
      lengthOf(entry) < SHORTEST_TELLING_SEQUENCE ? [] : [`${entry.feature.type} ${lengthOf(entry)}`];
    for (const group of groupsOf(uprooted, unmatched(this.news), lengthKey)) {
      new Matcher(...group).byContent('sequence', (entry) => residuesOf(entry)?.residues.toUpperCase());
    }
  }

  byOverlap(): void {
    const isClose = (pair: Pair): boolean => overlap(...pair) >= (hasSameStop(pair) ? Number.MIN_VALUE : LEAST_OVERLAP);
    for (const group of this.remaining()) linkBest(candidates(...group).filter(isClose), 'overlap');
  }

  /** Matches features that cover the same residues under another type, or else on the other strand. */
  byExtent(): void {
    const extent = ({ span }: Entry): string => span.map(({ start, end }) => `${start}:${end}`).join();
    const isRetypable = ({ feature }: Entry): boolean => feature.type !== 'gene' && feature.type !== 'source';
    const retypable = (entries: readonly Entry[]): Entry[] => unmatched(entries).filter(isRetypable);
    for (const group of groupsOf(retypable(this.olds), retypable(this.news), placeKeys)) linkAlike(...group, 'place');
    for (const group of this.groups((entry) => [extent(entry)])) linkAlike(...group, 'overlap');
  }
}

function byCustomRule(olds: readonly Entry[], news: readonly Entry[], rule: MatchRule): void {
  const keysOf: KeysOf = ({ feature }) => [rule.key ? rule.key(feature) : 'any'];
  for (const [older, newer] of groupsOf(olds, news, keysOf)) {
    if (!rule.test) linkInOrder(older, newer, 'custom');
    else {
      for (const entry of older) {
        const found = newer.find(({ partner, feature }) => !partner && rule.test!(entry.feature, feature));
        if (found) link(entry, found, 'custom');
      }
    }
  }
}

/** Sets the partner of every feature that has one, among features that are placed on one new record. */
export function matchFeatures(olds: readonly Entry[], news: readonly Entry[], options: DiffOptions): void {
  if (olds.length === 0 || news.length === 0) return;
  const matcher = new Matcher(olds, news);
  const builtIn = [
    () => matcher.byIdentity(),
    () => matcher.byIdentifier(PROTEIN_ID),
    () => matcher.byIdentifier(LOCUS_TAG, true),
    ...furtherIdentifiers(options.dbXrefPrefixes).map((identifier) => () => matcher.byIdentifier(identifier)),
    () => matcher.byPlace(),
    () => matcher.byContent('protein', proteinOf),
    () => matcher.bySequence(),
    () => matcher.byOverlap(),
    () => matcher.byExtent(),
  ];
  const { match, onProgress } = options;
  const rules = match ? [() => byCustomRule(olds, news, match)] : builtIn;
  rules.forEach((rule, index) => {
    rule();
    onProgress?.({ stage: 'matching', done: index + 1, total: rules.length });
  });
}

/** Matches features of any records, by the only evidence that holds throughout a file. */
export function matchAnywhere(olds: readonly Entry[], news: readonly Entry[], { match }: DiffOptions): void {
  if (match || olds.length === 0 || news.length === 0) return;
  const matcher = new Matcher(olds, news);
  for (const { name, values } of ACCESSIONS)
    matcher.byContent(name, ({ feature }) => (ownsIdentifiers(feature) ? values(feature)[0] : undefined));
  matcher.byContent('protein', proteinOf);
}
