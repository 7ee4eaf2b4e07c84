// From the lines of one sequence to its features.
import { Feature, type Layout, locationParts, type Qualifier } from '@seq/core';
import type { Segment } from '../segment.js';
import type { Warn } from '../warn.js';
import { checkCodonStart, checkPhases, Codons, lacksEnd, withOpenEnds } from './coding.js';
import { type Codes, impliedCode } from './genetic-code.js';
import type { Group } from './group.js';
import { linkGroups, withStatedParents } from './hierarchy.js';
import { checkGeneLines, Identities } from './identify.js';
import { geneNamesOf, impliedByType, refinedKey } from './infer.js';
import { inOrder, locate } from './locate.js';
import { OWN_SOURCE } from './options.js';
import type { Circle } from './origin.js';
import { joinCodingPieces } from './pieces.js';
import { addMissing, lacks, qualifiersOf } from './qualifiers.js';
import type { Row } from './row.js';
import { meaningOf } from './types.js';

/** What the features of one sequence are built with. */
export interface Setting extends Codes {
  readonly isGtf: boolean;
  readonly isProtein: boolean;
  readonly circle: Circle;
  /** The line that stands for the whole sequence. */
  readonly landmark: Row | undefined;
  /** The numbers of the lines that are `###`. */
  readonly breaks: readonly number[];
  /** Called when a line names an ID that none of these lines has. */
  readonly onMissing: () => void;
  readonly warn: Warn;
}

export const ASSUMED: readonly string[] = ['transl_table'];
export const FROM_GTF: Layout = { gtf: true };

/** The stretches of a CDS whose `rows` are in biological order. Adds the qualifiers that its phase and codon lines stand for. */
function readCds(group: Group, rows: readonly Row[], qualifiers: Qualifier[], codons: Codons, warn: Warn): readonly Segment[] {
  const row = rows[0]!;
  if (row.mark('insdc_location') !== undefined) return rows;
  const stated = qualifiers.find(([name]) => name === 'codon_start');
  const skipped = stated ? 0 : row.phase;
  if (stated) checkCodonStart(row, stated[1], warn);
  if (skipped === undefined) warn('repaired', 'a CDS has no phase, and is read from its first residue', row.line);
  if (skipped) qualifiers.push(['codon_start', `${skipped + 1}`]);
  checkPhases(rows, warn);
  if (!row.isExact && lacks(qualifiers, 'transl_except')) qualifiers.push(...codons.exceptions(group, rows));
  const startsOpen = Boolean(skipped) || lacksEnd(group, 'cds_start_NF');
  return withOpenEnds(row.isExact ? rows : codons.withStop(group, rows), startsOpen, lacksEnd(group, 'cds_end_NF'));
}

/** Gives a CDS without a `/transl_table` the one that applies to it. Says whether that is only assumed. */
function addCode(group: Group, qualifiers: Qualifier[], codes: Codes): boolean {
  const implied = lacks(qualifiers, 'transl_table') ? impliedCode(group, codes) : undefined;
  if (implied) qualifiers.push(['transl_table', implied.code]);
  return implied?.isAssumed ?? false;
}

function featureOf(group: Group, codons: Codons, setting: Setting): Feature {
  const { circle, isGtf, warn } = setting;
  const { key } = group;
  const rows = inOrder(group.rows, circle);
  const row = rows[0]!;
  const placeholder = group.parents[0]?.first;
  const qualifiers = qualifiersOf(
    placeholder?.isDerived && placeholder.type === 'mRNA' ? rows.map((one) => withStatedParents(one, placeholder)) : rows,
  );
  const segments = key === 'CDS' ? readCds(group, rows, qualifiers, codons, warn) : rows;
  let isAssumed = false;
  if (!row.isExact) {
    const meaning = meaningOf(row.type);
    if (!meaning && row !== setting.landmark && lacks(qualifiers, 'so_type')) qualifiers.unshift(['so_type', row.type]);
    addMissing(qualifiers, geneNamesOf(group, isGtf));
    addMissing(qualifiers, impliedByType(group, meaning));
    isAssumed = key === 'CDS' && addCode(group, qualifiers, setting);
  }
  if (key === 'gene' && !circle) checkGeneLines(group.rows, warn);
  const location = locate(group, row, segments, circle, warn);
  const { source, strandMark } = row;
  const isOwn = source === OWN_SOURCE;
  // A protein's features have no strand, whatever they came from.
  const isUnstranded =
    (strandMark === '.' || strandMark === '?') &&
    !(isOwn && setting.isProtein) &&
    locationParts(location).every(({ strand }) => strand > 0);
  return new Feature({
    type: key,
    location,
    // A list that has grown keeps room for more, and a copy has none.
    qualifiers: qualifiers.slice(),
    source: isOwn || source === '.' ? undefined : source,
    soType: isOwn && row.isExact ? undefined : row.type,
    strandMark: isUnstranded ? strandMark : undefined,
    assumed: isAssumed ? ASSUMED : undefined,
    layout: isGtf ? FROM_GTF : undefined,
  });
}

/** The features that the lines of one sequence stand for. */
export function featuresOf(rows: readonly Row[], setting: Setting): Feature[] {
  const identities = new Identities(rows, setting.breaks, setting.warn, setting.onMissing);
  const groups = joinCodingPieces(identities);
  linkGroups(groups, identities, setting.warn);
  for (const group of groups) {
    const { first } = group;
    group.key = first === setting.landmark && !first.isExact && first.gbkey === undefined ? 'source' : refinedKey(group);
  }
  const codons = new Codons(groups);
  const features: Feature[] = [];
  for (const group of groups) if (!group.first.isDerived) features.push(featureOf(group, codons, setting));
  return features;
}
