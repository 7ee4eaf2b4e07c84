import { Feature, locationFromParts, type LocationPart, type SeqRecord } from '@seq/core';
import { isPseudo, isTranscriptKey } from '@seq/core/toolkit';
import { NONE } from '../collections.js';
import { attempt, type Located } from '../features/entry.js';
import type { Lifter } from '../features/lift.js';
import { sizeOf } from '../features/place.js';
import type { EditRun } from '../features/track.js';
import { transcriptOf } from '../genes.js';
import type { Damage } from '../results.js';

/** A splice site that edits broke. */
export interface BrokenSite {
  readonly damage: Damage;
  readonly edits: readonly EditRun[];
}

/** A shorter gap between two parts is ribosomal slippage or a mended frame. */
const SHORTEST_INTRON = 15;

function exonsOf({ record, feature }: Located): readonly LocationPart[] {
  if (feature.type !== 'CDS' && !isTranscriptKey(feature.type)) return NONE;
  const { parts } = feature;
  // An RNA may be one span, with its exons as features of their own.
  return parts.length > 1 || feature.type === 'CDS' ? parts : (transcriptOf(record, feature)?.exons ?? NONE);
}

function intronsOf(exons: readonly LocationPart[]): LocationPart[] {
  return exons.slice(1).flatMap((next, index) => {
    const [low, high] = next.strand > 0 ? [exons[index]!, next] : [next, exons[index]!];
    const isIntron = low.strand === high.strand && !low.accession && !high.accession && high.start - low.end > SHORTEST_INTRON;
    return isIntron
      ? { start: low.end + 1, end: high.start - 1, strand: low.strand, partialStart: false, partialEnd: false }
      : [];
  });
}

const basesOf = (record: SeqRecord, parts: readonly LocationPart[]): string =>
  attempt(() => record.extract(new Feature({ type: 'site', location: locationFromParts(parts) })).residues.toUpperCase()) ?? '';

/** The splice sites of an old RNA or CDS that the new sequence no longer has. */
export function brokenSites(older: Located, lifter: Lifter, news: readonly SeqRecord[]): readonly BrokenSite[] {
  if (!lifter.hasMoves || isPseudo(older.feature)) return NONE;
  return intronsOf(exonsOf(older)).flatMap((intron) => {
    const whole = lifter.lift([intron], false);
    // An intron that is gone needs no sites.
    if (whole.edits.length === 0 || sizeOf(whole.parts) < SHORTEST_INTRON) return [];
    const ends = [
      { ...intron, end: intron.start + 1 },
      { ...intron, start: intron.end - 1 },
    ];
    const sites = intron.strand > 0 ? ends : ends.reverse();
    const [donor, acceptor] = sites.map((site) => basesOf(older.record, [site]));
    // Introns with other ends than these are not spliced by them.
    if (!/^(G[TC]AG|ATAC)$/.test(donor! + acceptor!)) return [];
    return sites.flatMap((site, side): BrokenSite[] => {
      const { edits, parts, target } = lifter.lift([site], false);
      const [was, usual] = side === 0 ? [donor, 'GT'] : [acceptor, 'AG'];
      const is = edits.length > 0 ? basesOf(news[target!]!, parts) : was;
      const mayBe = (known?: string): boolean =>
        is?.length === 2 && [...is].every((base, at) => base === 'N' || base === known![at]);
      return mayBe(was) || mayBe(usual) ? [] : [{ damage: side === 0 ? 'splice-donor-lost' : 'splice-acceptor-lost', edits }];
    });
  });
}
