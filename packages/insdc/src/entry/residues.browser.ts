import { decodeAscii } from '@seq/core/toolkit';
import type * as full from './residues.js';

export type { Numbering } from './residues.js';

/** Always in one piece. */
export const decodeResidues: typeof full.decodeResidues = (bytes) => decodeAscii(bytes);

/** Works on strings, where the full build works on bytes. */
export const writeResidues: typeof full.writeResidues = (residues, numbering, { output }) => {
  for (let at = 0; at < residues.length; at += 60) {
    const line = residues.slice(at, at + 60);
    const text = (numbering === 'before' ? `${at + 1}`.padStart(9) : '    ') + line.replace(/.{1,10}/g, ' $&');
    output(`${numbering === 'after' ? text + `${at + line.length}`.padStart(80 - text.length) : text}\n`);
  }
};

/** Counts one residue at a time. */
export const countBases: typeof full.countBases = (residues) => {
  const counts = [0, 0, 0, 0, 0];
  for (const residue of residues) counts[('acgt'.indexOf(residue.toLowerCase()) + 5) % 5]!++;
  return counts;
};
