// The ID line starts with the accession. EMBL has no field for a name besides, such as GenBank's LOCUS name, so a comment holds it.
import type { SeqRecord } from '@seq/core';
import type { Block } from '@seq/insdc';

const LABEL = 'Entry name: ';

/** Whether the record has an accession that is not its id. Editors also put addresses and other text in that place. */
export const hasTwoNames = ({ id, accession }: Pick<SeqRecord, 'id' | 'accession'>): boolean =>
  accession !== id && accession !== 'unknown' && /^\w+(\.\d+)?$/.test(accession);

/** The comment that holds a name. */
export const nameComment = (name: string): string => LABEL + name;

/** The last comment and the name in it, if it holds one and the ID line starts with another: the accession. */
export function findName(blocks: readonly Block[], first: string): { block: Block; name: string } | undefined {
  const block = blocks.findLast(({ key }) => key === 'CC');
  const name = block?.lines.length === 1 && block.lines[0]!.startsWith(LABEL) ? block.lines[0]!.slice(LABEL.length) : '';
  const accession = blocks.find(({ key }) => key === 'AC')?.lines[0]!.split(';')[0];
  return /^[^\s;]+$/.test(name) && accession === first && hasTwoNames({ id: name, accession })
    ? { block: block!, name }
    : undefined;
}
