// Which lines make one feature, and how features hang together.
import { quote } from '@seq/core/toolkit';
import { addTo } from '../lists.js';
import { firstValue, isTransSpliced, type Row, type Warn } from './row.js';
import { keyOf } from './types.js';

/** The lines of one feature. */
export interface Group {
  key: string;
  rows: Row[];
  readonly parents: Group[];
  /** Each child, with those of its lines that name this feature as their parent. */
  readonly children: { readonly group: Group; readonly rows: readonly Row[] }[];
}

const parentIds = ({ attributes }: Row): readonly string[] => attributes.get('Parent') ?? [];

const groupOf = (row: Row): Group => ({
  key: keyOf(row.type, firstValue(row, 'gbkey'), row.isExact),
  rows: [row],
  parents: [],
  children: [],
});

/** Files reuse an ID in another locus or transcript. Only the parts of a trans-spliced feature may have different parents. */
function identityOf(row: Row): string | undefined {
  const id = firstValue(row, 'ID');
  const parents = isTransSpliced(row) || row.attributes.has('part') ? '' : parentIds(row).join();
  return id ? `${row.type}\t${firstValue(row, 'locus_tag')}\t${parents}\t${id}` : undefined;
}

function byId(rows: readonly Row[], warn: Warn): Group[] {
  const groups: Group[] = [];
  const known = new Map<string, Group>();
  const places = new Set<string>();
  const placeOf = (identity: string, { start, end, strand }: Row): string => `${start}\t${end}\t${strand}\t${identity}`;
  for (const row of rows) {
    const identity = identityOf(row);
    const earlier = identity && known.get(identity);
    if (earlier && !row.isExact) {
      places.add(placeOf(identity, earlier.rows[0]!));
      const isRepeat = places.has(placeOf(identity, row));
      places.add(placeOf(identity, row));
      if (isRepeat) {
        warn('suspicious', 'a line repeats the ID and position of another, and is kept as a feature of its own', row.line);
        groups.push(groupOf(row));
        continue;
      }
    }
    if (earlier) earlier.rows.push(row);
    else groups.push(groupOf(row));
    if (identity && !earlier) known.set(identity, groups.at(-1)!);
  }
  return groups;
}

/** Whether lines could be the pieces of one CDS, and are not alternatives to each other. */
function areDisjoint(rows: readonly Row[]): boolean {
  const rising = rows.toSorted((a, b) => a.start - b.start);
  // A frameshift makes pieces overlap by a residue or two.
  return rising.every((row, at) => at === 0 || row.start > rising[at - 1]!.end - 2);
}

/** Many programs give each piece of a CDS no ID, or one of its own, and leave the shared parent to join them. */
function joinCodingPieces(groups: readonly Group[]): readonly Group[] {
  const genes = new Set(groups.filter(({ key }) => key === 'gene').map(({ rows }) => firstValue(rows[0]!, 'ID')));
  const families = new Map<string, Row[]>();
  const familyOf = (row: Row, parent: string): string =>
    [parent, ...['protein_id', 'product', 'Derives_from'].map((name) => firstValue(row, name))].join('\t');
  const isPiece = ({ key, rows: [row, more] }: Group): boolean =>
    key === 'CDS' &&
    !more &&
    !row!.isExact &&
    parentIds(row!).length > 0 &&
    // Directly under a gene, lines with IDs of their own are separate proteins.
    !(row!.attributes.has('ID') && parentIds(row!).some((id) => genes.has(id)));
  for (const { rows } of groups.filter(isPiece))
    for (const id of parentIds(rows[0]!)) addTo(families, familyOf(rows[0]!, id), rows[0]!);
  for (const [family, rows] of families) if (!areDisjoint(rows)) families.delete(family);
  return groups.flatMap((group) => {
    if (!isPiece(group)) return group;
    const row = group.rows[0]!;
    const ids = parentIds(row);
    if (ids.every((id) => (families.get(familyOf(row, id))?.length ?? 1) === 1)) return group;
    return ids.flatMap((id) => {
      const rows = families.get(familyOf(row, id)) ?? [row];
      const underOne = (one: Row): Row =>
        parentIds(one).length === 1 ? one : { ...one, attributes: new Map(one.attributes).set('Parent', [id]) };
      return rows[0] === row ? { ...groupOf(row), rows: rows.map(underOne) } : [];
    });
  });
}

/** The features that lines make, in the order of their first lines, linked to their parents and children. */
export function groupRows(rows: readonly Row[], warn: Warn): readonly Group[] {
  const groups = joinCodingPieces(byId(rows, warn));
  const named = new Map<string, Group>();
  for (const group of groups) {
    for (const row of group.rows) {
      const id = firstValue(row, 'ID');
      if (id && !named.has(id)) named.set(id, group);
    }
  }
  for (const group of groups) {
    const { rows: own } = group;
    const under = new Map<string, Row[]>();
    for (const row of own) for (const id of parentIds(row)) addTo(under, id, row);
    for (const [id, lines] of under) {
      const parent = named.get(id);
      if (!parent) warn('suspicious', `no feature on this sequence has the ID that a Parent names: ${quote(id)}`, own[0]!.line);
      if (!parent || parent === group) continue;
      group.parents.push(parent);
      parent.children.push({ group, rows: lines });
    }
  }
  return groups;
}
