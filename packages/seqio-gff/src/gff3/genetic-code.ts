// GFF3 and GTF have no column for the genetic code.
import type { Linked } from './group.js';
import { geneOf } from './infer.js';
import type { Row } from './row.js';

/** These programs annotate only bacteria and archaea. */
const PROKARYOTIC_SOURCE = /^(Prodigal|Pyrodigal|Prokka|Bakta)/i;

/** The code that a file states for a whole sequence. Prodigal chooses one for each, and names it in the comment before it. */
export function codeOfSequence(landmark: Row | undefined, comment: string | undefined): string | undefined {
  // A sequence without genes leaves its comment to the next, so the last one counts.
  const model = comment?.split('\n').findLast((line) => line.startsWith('Model Data:'));
  return landmark?.mark('transl_table') ?? /;transl_table=(\d+)/.exec(model ?? '')?.[1];
}

/** The code that the caller gives, and the one that the file states for the sequence. */
export interface Codes {
  readonly givenCode: string | undefined;
  readonly statedCode: string | undefined;
}

/** The `/transl_table` of a CDS which states none itself. Where none is known, one may be assumed from the CDS's source. */
export function impliedCode(cds: Linked, { givenCode, statedCode }: Codes): { code: string; isAssumed: boolean } | undefined {
  const known = givenCode ?? cds.parent?.first.mark('transl_table') ?? geneOf(cds)?.first.mark('transl_table') ?? statedCode;
  const code = known ?? (PROKARYOTIC_SOURCE.test(cds.first.source) ? '11' : undefined);
  return code ? { code, isAssumed: code !== known } : undefined;
}
