import type { Batch, SeqRecord } from '@seq/core';
import { isSimdActive } from '@seq/core/kernel';
import { grouped } from '@seq/core/toolkit';
import { type SequenceStats, summarize } from '@seq/utils';
import type { AnyFormat, Fact, FormatEntry, Problem, Source, Warnings } from '../protocol.js';
import { percent } from '../words.js';
import { viewBatch } from './batch-view.js';
import { describeFormat } from './describe-format.js';
import { withExcerpts } from './excerpts.js';
import { openInput } from './input.js';
import { toProblem, WarningLog } from './problems.js';
import type { Shelf } from './shelf.js';
import { ALPHABET_NAMES, UNITS } from '../units.js';

/** What one pass through a file finds. */
export interface Survey {
  readonly format?: FormatEntry;
  readonly count: number;
  readonly facts: readonly Fact[];
  readonly warnings: Warnings;
  /** What stopped the pass. */
  readonly error?: Problem;
  /** Whether it is FASTA whose records could be the rows of an alignment. */
  readonly seemsAligned?: boolean;
  readonly usedSimd: boolean;
}

function sequenceFacts(stats: SequenceStats, featureCount: number): Fact[] {
  const { count, alphabet, totalLength, minLength, maxLength } = stats;
  const { total, gc, gaps, scores, q20, q30 } = stats.residues!;
  const unit = UNITS[alphabet];
  const isNucleic = alphabet === 'dna' || alphabet === 'rna';
  const range = minLength === maxLength ? grouped(minLength) : `${grouped(minLength)}–${grouped(maxLength)}`;
  const facts: (Fact | false)[] = [
    ['Records', grouped(count)],
    alphabet !== 'unknown' && ['Type', ALPHABET_NAMES[alphabet]],
    [count > 1 ? 'Total length' : 'Length', `${grouped(totalLength)} ${unit}`],
    count > 1 && ['Lengths', `${range} ${unit}`],
    minLength < maxLength && ['N50', `${grouped(stats.n50)} ${unit}`],
    isNucleic && total > gaps && ['GC', percent(gc, total - gaps)],
    featureCount > 0 && ['Features', grouped(featureCount)],
    scores > 0 && ['Q20 or better', percent(q20, scores)],
    scores > 0 && ['Q30 or better', percent(q30, scores)],
  ];
  return facts.filter((fact) => fact !== false);
}

/** Reads a whole file once, keeping only its figures, its first warnings and what the shelf has room for. */
export async function survey(source: Source, shelf: Shelf): Promise<Survey> {
  const log = new WarningLog();
  let format: AnyFormat | undefined;
  let found: Pick<Survey, 'facts' | 'error' | 'seemsAligned'>;
  let [count, partCount] = [0, 0];
  try {
    const input = await openInput(source, 'Reading', log);
    format = input.format;
    // The summary asks only for residues and qualities, but a warning may come from any part.
    async function* batches(): AsyncGenerator<Batch<SeqRecord>> {
      for await (const batch of input.reader.batches()) {
        const view = viewBatch(batch);
        shelf.stock(view);
        count += view.count;
        if (!batch.packed) for (let at = 0; at < view.count; at++) partCount += view.row(at).partCount;
        if (format?.kind === 'sequence') yield batch as Batch<SeqRecord>;
      }
    }
    const stats = await summarize({ batches });
    found = {
      facts:
        format?.kind === 'sequence'
          ? sequenceFacts(stats, partCount)
          : [
              ['Alignments', grouped(count)],
              ['Rows', grouped(partCount)],
            ],
      seemsAligned: format?.name === 'fasta' && count > 1 && stats.minLength === stats.maxLength && stats.residues!.gaps > 0,
    };
  } catch (error) {
    found = { facts: [], error: toProblem(error) };
  }
  const { first, count: warningCount } = log.result();
  const shown = await withExcerpts(source.file, found.error ? [...first, found.error] : first, format);
  return {
    ...found,
    format: format && describeFormat(format),
    count,
    warnings: { first: shown.slice(0, first.length), count: warningCount },
    error: shown[first.length],
    usedSimd: isSimdActive(),
  };
}
