import type { Confidence, Head } from '@seq/core';
import { STRUCTURE_NAMES } from '../fasta/structure.js';
import { splitWord } from '../reading/text.js';

/** Both formats look like FASTA, so they need their suffix unless HH-suite has left its mark. Then the dots tell which it is. */
export function detectA2m({ text }: Head, hasDots: boolean): Confidence {
  const lines = text.split('\n');
  const title = lines.find((line) => /^[^;#]/.test(line.trim()));
  if (title?.[0] !== '>') return 'no';
  const isMarked = text.startsWith('#A3M#') || STRUCTURE_NAMES.includes(splitWord(title.slice(1))[0]);
  return isMarked && hasDots === lines.some((line) => /^[^>#;]/.test(line) && line.includes('.')) ? 'certain' : 'possible';
}
