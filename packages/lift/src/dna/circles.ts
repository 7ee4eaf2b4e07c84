import type { Chain } from '@seq/pairwise';
import type { Molecule } from '../molecule.js';

/** A consensus may lack or repeat a few bases where it was opened. */
const SLACK = 10;

/**
 * Makes circles of the bare targets whose two ends meet on an annotated circle, and lists them. A sequenced plasmid comes as
 * FASTA, which cannot say that it is one. A record with a header has said what it is.
 */
export function closeCircles(chains: readonly Chain[], olds: readonly Molecule[], targets: readonly Molecule[]): Molecule[] {
  const primary = chains.filter(({ copyIn, reference }) => !copyIn && olds[reference]!.circular);
  const opening = new Map(primary.filter(({ queryStart }) => queryStart <= SLACK).map((chain) => [chain.query, chain]));
  const closed: Molecule[] = [];
  for (const last of primary) {
    const [target, first, old] = [targets[last.query]!, opening.get(last.query), olds[last.reference]!];
    if (target.circular || Object.keys(target.record.annotations).length > 0 || last.queryEnd <= target.length - SLACK) continue;
    if (first?.reference !== last.reference || first.strand !== last.strand) continue;
    const [end, start] = first.strand > 0 ? [last.referenceEnd, first.referenceStart] : [first.referenceEnd, last.referenceStart];
    if (Math.abs(old.nearest(start, end) - end - 1) > SLACK) continue;
    target.circular = true;
    closed.push(target);
  }
  return closed;
}
