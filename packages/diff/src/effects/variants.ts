import { alignEnds, mergeBlocks } from '../chains/aligner.js';
import { type Block, trimmed } from '../chains/path.js';
import { fits, hasGapAt } from './unknown.js';

/** More changed residues in a row than this are more likely a pair of indels, which only an alignment finds. */
const LONGEST_RUN = 5;

/** A residue of the old protein with its number, such as `K45`. */
export const residueName = (protein: string, index: number): string => `${protein[index]}${index + 1}`;

/** A change of length, written much as HGVS does. */
export function indelName(older: string, newer: string, { a0, a1, b0, b1 }: Block): string {
  const added = newer.slice(b0, b1);
  if (a0 < a1)
    return `${residueName(older, a0)}${a1 - a0 > 1 ? `_${residueName(older, a1 - 1)}` : ''}del${added && `ins${added}`}`;
  const isInside = a0 > 0 && a0 < older.length;
  return isInside ? `${residueName(older, a0 - 1)}_${residueName(older, a0)}ins${added}` : `${a0}_${a0 + 1}ins${added}`;
}

function needsNoGaps(older: string, newer: string, { a0, a1, b0, b1 }: Block): boolean {
  if (a1 - a0 !== b1 - b0) return false;
  for (let at = a0, run = 0; at < a1; at++) {
    run = fits(older[at]!, newer[b0 + at - a0]!) ? 0 : run + 1;
    if (run > LONGEST_RUN) return false;
  }
  return true;
}

function differences(older: string, newer: string, within: Block): Block[] {
  const core = trimmed(older, newer, within);
  if (needsNoGaps(older, newer, core)) return [core];
  const [a, b] = [older.slice(within.a0, within.a1), newer.slice(within.b0, within.b1)];
  return mergeBlocks(a, b, alignEnds(a, b, true, within), true, within);
}

/** The changed residues within a stretch of two proteins, and which kinds of change are among them. */
export function listVariants(
  older: string,
  newer: string,
  within: Block,
): { variants: string[]; hasIndel: boolean; hasSubstitution: boolean } {
  const variants: string[] = [];
  let [hasIndel, hasSubstitution] = [false, false];
  for (const block of differences(older, newer, within)) {
    const { a0, a1, b0, b1 } = block;
    if (a1 - a0 !== b1 - b0) {
      if (hasGapAt(older, a0, a1) || hasGapAt(newer, b0, b1)) continue;
      variants.push(indelName(older, newer, block));
      hasIndel = true;
      continue;
    }
    for (let at = a0; at < a1; at++) {
      if (fits(older[at]!, newer[b0 + at - a0]!)) continue;
      variants.push(`${residueName(older, at)}${newer[b0 + at - a0]}`);
      // Another first residue than M is a matter of the start.
      hasSubstitution ||= at > 0 || older[at] !== 'M';
    }
  }
  return { variants, hasIndel, hasSubstitution };
}
