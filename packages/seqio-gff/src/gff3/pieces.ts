// Many programs give each piece of a CDS no ID, or one of its own, and leave the shared parent to join them.
import { attributeOf } from './attribute.js';
import { Group } from './group.js';
import type { Identities } from './identify.js';
import { byPosition } from './origin.js';
import { nextPhase } from './placement.js';
import type { Row } from './row.js';

/** The pieces under one parent that name the same protein. */
interface Family {
  readonly parentId: string;
  readonly parent: Group | undefined;
  readonly rows: Row[];
  isOneCds?: boolean;
  whole?: Group;
}

const PROTEIN_TYPE = /^(protein|polypeptide)$/;

const isPiece = ({ key, rows, first }: Group): boolean =>
  key === 'CDS' && rows.length === 1 && !first.isExact && first.parentIds.length > 0;

/** Whether lines could be the pieces of one CDS, and are not alternatives to each other. */
function areDisjoint(rows: readonly Row[]): boolean {
  const rising = rows.toSorted((a, b) => a.start - b.start);
  // A frameshift makes pieces overlap by a residue or two.
  return rising.every((row, at) => at === 0 || row.start > rising[at - 1]!.end - 2);
}

/** Whether each line takes up the frame where the one before left it, and some codon is split between two. */
function phasesChain(rows: readonly Row[]): boolean {
  const ordered = byPosition(rows, undefined);
  const later = ordered.slice(1);
  return (
    later.some(({ phase }) => phase) && later.every(({ phase }, at) => phase === nextPhase(ordered[at]!.phase ?? 0, ordered[at]!))
  );
}

function isOneCds({ parent, rows }: Family): boolean {
  if (rows.length === 1) return false;
  if (rows.every((row) => row.mark('part') !== undefined)) return true;
  // Directly under a gene, lines with IDs of their own may be separate proteins.
  return areDisjoint(rows) && (parent?.key !== 'gene' || rows.every(({ id }) => id === undefined) || phasesChain(rows));
}

/** The parents that are isoforms. TAIR also names the protein as a parent, and often leaves out its line. */
function isoformIds(row: Row, identities: Identities): readonly string[] {
  if (row.parentIds.length === 1) return row.parentIds;
  const ids = [...new Set(row.parentIds)];
  const known = ids.filter((id) => !PROTEIN_TYPE.test(identities.find(id, row)?.first.type ?? 'protein'));
  return known.length > 0 ? known : ids.filter((id, at) => at === 0 || !id.endsWith('-Protein'));
}

const nameTheSame = (a: Row, b: Row): boolean =>
  a.get('protein_id') === b.get('protein_id') &&
  a.get('product') === b.get('product') &&
  a.mark('Derives_from') === b.mark('Derives_from');

/** Returns a function that adds a piece to its family under a parent. */
function familyFinder(identities: Identities): (row: Row, parentId: string) => Family {
  const firsts = new Map<Group | string, Family>();
  const others = new Map<string, Family>();
  function familyIn<K>(families: Map<K, Family>, key: K, parentId: string, parent: Group | undefined): Family {
    let family = families.get(key);
    if (!family) families.set(key, (family = { parentId, parent, rows: [], isOneCds: undefined, whole: undefined }));
    return family;
  }
  return (row, parentId) => {
    const parent = identities.find(parentId, row);
    let family = familyIn(firsts, parent ?? parentId, parentId, parent);
    if (family.rows.length > 0 && !nameTheSame(family.rows[0]!, row)) {
      const key = [parentId, parent?.first.line, row.get('protein_id'), row.get('product'), row.mark('Derives_from')].join('\t');
      family = familyIn(others, key, parentId, parent);
    }
    family.rows.push(row);
    return family;
  };
}

/** A line as it would be if it named only one isoform as its parent. */
function underOne(row: Row, id: string, identities: Identities): Row {
  if (isoformIds(row, identities).length === 1) return row;
  return row.with({
    attributes: row.attributes
      .map((one) => (one.rule.role === 'Parent' ? attributeOf('Parent', id) : one))
      .filter((one, at, all) => one.rule.role !== 'Parent' || all[at - 1]?.rule !== one.rule),
  });
}

/** The features, with the pieces of each CDS made one at the place of the first. */
export function joinCodingPieces(identities: Identities): readonly Group[] {
  const familyOf = familyFinder(identities);
  const memberships: Family[][] = [];
  for (const group of identities.groups)
    if (isPiece(group)) memberships.push(isoformIds(group.first, identities).map((id) => familyOf(group.first, id)));
  if (memberships.length === 0) return identities.groups;
  const groups: Group[] = [];
  let next = 0;
  for (const group of identities.groups) {
    const families = isPiece(group) ? memberships[next++] : undefined;
    if (!families?.some((family) => (family.isOneCds ??= isOneCds(family)))) {
      groups.push(group);
      continue;
    }
    for (const family of families) {
      const isJoined = (family.isOneCds ??= isOneCds(family));
      if (!isJoined || !family.whole) {
        const rows = (isJoined ? family.rows : group.rows).map((row) => underOne(row, family.parentId, identities));
        family.whole = new Group(rows[0]!);
        family.whole.rows = rows;
        groups.push(family.whole);
      }
      group.whole ??= family.whole;
    }
  }
  return groups;
}
