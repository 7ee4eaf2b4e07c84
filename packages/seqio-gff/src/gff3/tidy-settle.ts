// Checks the places and phases of a tidy gene's lines, and applies the general reader's rules for keys and qualifiers.
import type { Qualifier } from '@seq/core';
import { isTranscriptKey } from '@seq/core/toolkit';
import { lacksEnd } from './coding.js';
import { type Codes, impliedCode } from './genetic-code.js';
import { geneNamesOf, impliedByType, refinedKey } from './infer.js';
import type { LineTable } from './line-table.js';
import { nextPhase } from './placement.js';
import type { TidyFeature } from './tidy-feature.js';

/** Puts lines in biological order, if they rise or fall without overlapping. */
function putInOrder(table: LineTable, lines: number[]): boolean {
  if (lines.length === 1) return true;
  if (table.start(lines[0]!) > table.start(lines[1]!)) lines.reverse();
  for (let at = 1; at < lines.length; at++) if (table.start(lines[at]!) <= table.end(lines[at - 1]!)) return false;
  if (table.strand(lines[0]!) < 0) lines.reverse();
  return true;
}

function spansExons({ table, exons, start, end }: TidyFeature): boolean {
  if (!exons || !putInOrder(table, exons)) return false;
  const [first, last] = [exons[0]!, exons[exons.length - 1]!];
  return Math.min(table.start(first), table.start(last)) === start && Math.max(table.end(first), table.end(last)) === end;
}

function phasesFollow(table: LineTable, lines: readonly number[]): boolean {
  let phase = table.phase(lines[0]!);
  for (const line of lines) {
    if (phase === undefined || table.phase(line) !== phase) return false;
    phase = nextPhase(phase, { start: table.start(line), end: table.end(line) });
  }
  return true;
}

/** How many bases the stop codon adds to a CDS: none if it lies inside, and three if it comes next. */
function stopSizeOf(table: LineTable, lines: readonly number[], stops: readonly number[] | undefined): number | undefined {
  if (!stops) return 0;
  if (stops.length > 1) return undefined;
  const [start, end] = [table.start(stops[0]!), table.end(stops[0]!)];
  const last = lines[lines.length - 1]!;
  if (table.start(last) <= start && end <= table.end(last)) return 0;
  const isNext = table.strand(last) < 0 ? end + 1 === table.start(last) : start - 1 === table.end(last);
  return isNext && end - start === 2 ? 3 : undefined;
}

function settleCds(cds: TidyFeature, codes: Codes): boolean {
  const { table, parent } = cds;
  const lines = cds.lines ?? [cds.line];
  // A spliced CDS needs a transcript.
  if (cds.lines && (parent!.key === 'gene' || parent!.outline.key === 'gene')) return false;
  const stopSize = stopSizeOf(table, lines, parent?.stops);
  if (stopSize === undefined || !phasesFollow(table, lines)) return false;
  const skipped = table.phase(lines[0]!)!;
  const implied = cds.get('transl_table') === undefined ? impliedCode(cds, codes) : undefined;
  if (skipped > 0) cds.implied = [['codon_start', `${skipped + 1}`], ...cds.implied];
  if (implied) cds.implied = [...cds.implied, ['transl_table', implied.code]];
  const startsOpen = skipped > 0 || lacksEnd(cds, 'cds_start_NF');
  cds.coding = { stopSize, startsOpen, endsOpen: lacksEnd(cds, 'cds_end_NF'), isCodeAssumed: implied?.isAssumed ?? false };
  return true;
}

const joined = (a: readonly Qualifier[], b: readonly Qualifier[]): readonly Qualifier[] => (b.length === 0 ? a : [...a, ...b]);

/** Completes a feature whose parent is complete. Says whether it is tidy. */
export function settle(feature: TidyFeature, codes: Codes): boolean {
  const { table, lines, outline, hasChildren } = feature;
  if (lines && outline.key !== 'exon' && (hasChildren || !putInOrder(table, lines))) return false;
  if (hasChildren) {
    feature.key = refinedKey(feature);
    if (isTranscriptKey(feature.key) && !spansExons(feature)) return false;
  }
  feature.implied = joined(geneNamesOf(feature, outline.gene !== undefined), impliedByType(feature, outline.meaning));
  return feature.key !== 'CDS' || settleCds(feature, codes);
}
