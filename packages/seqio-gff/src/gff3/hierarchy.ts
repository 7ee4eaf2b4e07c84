// The links between features that their lines state.
import { quote } from '@seq/core/toolkit';
import type { Warn } from '../warn.js';
import { attributeOf } from './attribute.js';
import type { Group } from './group.js';
import type { Identities } from './identify.js';
import type { Row } from './row.js';

function linkParents(group: Group, identities: Identities, warn: Warn): void {
  let previous: Group | undefined;
  for (const row of group.rows) {
    for (const id of row.parentIds) {
      const parent = identities.find(id, row);
      if (!parent) warn('suspicious', `no feature on this sequence has the ID that a Parent names: ${quote(id)}`, row.line);
      if (!parent || parent === group) continue;
      if (group.key === 'exon') (parent.exons ??= []).push(row);
      if (parent === previous || (previous && parent.children?.at(-1) === group)) continue;
      if (previous) (group.parents as Group[]).push(parent);
      else group.parents = [parent];
      (parent.children ??= []).push(group);
      previous = parent;
    }
  }
}

/** Gives each feature its parents and children, and the gene that it derives from. */
export function linkGroups(groups: readonly Group[], identities: Identities, warn: Warn): void {
  for (const group of groups) {
    linkParents(group, identities, warn);
    const id = group.first.mark('Derives_from');
    const origin = id === undefined ? undefined : identities.find(id, group.first);
    if (origin?.key === 'gene') group.gene = origin;
  }
}

/** A line under an mRNA that was only written to hold a CDS together, with the parents that it had before. */
export function withStatedParents(row: Row, placeholder: Row): Row {
  const stated = placeholder.getAll('stated_parent').map((id) => attributeOf('Parent', id));
  return row.with({ attributes: row.attributes.flatMap((attribute) => (attribute.rule.role === 'Parent' ? stated : attribute)) });
}
