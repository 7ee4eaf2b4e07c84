import type { Draft } from '../reading/draft.js';

/** The titles under which HH-suite writes secondary structure, its confidence, and solvent accessibility. */
export const STRUCTURE_NAMES: readonly string[] = ['ss_dssp', 'sa_dssp', 'ss_pred', 'ss_conf'];

/** Turns those rows into column annotations. The rest of such a title becomes an annotation of the same name. */
export function takeStructureRows(draft: Draft): void {
  const { rows } = draft;
  if (rows.every(({ name }) => STRUCTURE_NAMES.includes(name))) return;
  for (const row of rows.splice(0)) {
    const { name, text, line, description } = row;
    if (!STRUCTURE_NAMES.includes(name)) rows.push(row);
    else if (draft.markup?.get(name)?.text !== text) {
      draft.mark(name, text, line);
      if (description) draft.annotations.push([name, description]);
    }
  }
}
