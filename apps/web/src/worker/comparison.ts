import type { SeqRecord } from '@seq/core';
import { diffFiles, type FeatureStatus, type FileDiff, htmlReport, jsonReport, textReport, tsvReport } from '@seq/diff';
import { diffMap } from '@seq/plot';
import type { Look, Page, PageRequest, Source, Warnings } from '../protocol.js';
import { type ChangeRow, changeRow, changeText, type PairRow, pairRow } from './diff-rows.js';
import { openInput } from './input.js';
import { asKind } from './kinds.js';
import { pageOf } from './lists.js';
import { WarningLog } from './problems.js';
import { reportProgress } from './progress.js';

export type Sides = readonly [older: Source, newer: Source];

export interface DiffSummary {
  readonly identical: boolean;
  readonly pairCount: number;
  /** The first pair that differs. */
  readonly firstPair: number;
  readonly hasFeatures: boolean;
  readonly warnings: Warnings;
}

const REPORTS = { html: htmlReport, txt: textReport, tsv: tsvReport, json: jsonReport };
export type ReportKind = keyof typeof REPORTS;

const STAGES = { sequence: 'Aligning the sequences', matching: 'Matching features', comparing: 'Comparing features' };

/** Two files and their diff. */
export class Comparison {
  /** The text report's lines, by whether it is verbose. */
  private readonly reportLines: Map<boolean, string[]> = new Map();

  private constructor(
    private readonly sides: Sides,
    private readonly diff: FileDiff,
    private readonly warnings: Warnings,
  ) {}

  static async of(sides: Sides): Promise<Comparison> {
    const log = new WarningLog();
    const records: [SeqRecord[], SeqRecord[]] = [[], []];
    for (const side of [0, 1] as const) {
      const input = await openInput(sides[side], 'Reading', log);
      for await (const record of asKind(input, 'sequence', log)) records[side].push(record as SeqRecord);
    }
    const isMany = records.some(({ length }) => length > 1);
    reportProgress({ label: 'Pairing records' });
    const diff = diffFiles(...records, {
      onProgress({ stage, done, total }) {
        if (isMany !== (stage === 'records')) return;
        reportProgress({ label: stage === 'records' ? 'Comparing records' : STAGES[stage], fraction: done / total });
      },
    });
    return new Comparison(sides, diff, log.result());
  }

  summary(): DiffSummary {
    const { identical, records } = this.diff;
    const firstPair = Math.max(
      0,
      records.findIndex(({ diff }) => !diff.identical),
    );
    const hasFeatures = records.some(({ diff }) => diff.old.features.length + diff.new.features.length > 0);
    return { identical, pairCount: records.length, firstPair, hasFeatures, warnings: this.warnings };
  }

  pairs(request: PageRequest): Page<PairRow> {
    const rows = this.diff.records.map(pairRow);
    return pageOf(
      rows,
      request,
      ({ status, name }) => `${status} ${name}`,
      (row) => row,
    );
  }

  /** A pair's name, and how many of its features have each status. */
  pair(index: number): PairRow & { readonly counts: Readonly<Record<FeatureStatus, number>> } {
    const pair = this.diff.records[index]!;
    const counts = { changed: 0, lost: 0, gained: 0, shifted: 0, unchanged: 0 };
    for (const { status } of pair.diff.features({ includeAll: true })) counts[status]++;
    return { ...pairRow(pair, index), counts };
  }

  draw(index: number, look: Look): string {
    const { diff } = this.diff.records[index]!;
    return diffMap(diff.old, diff.new, [...diff.features({ includeAll: true })], look);
  }

  changes(index: number, statuses: readonly FeatureStatus[], request: PageRequest): Page<ChangeRow> {
    const { diff } = this.diff.records[index]!;
    const features = [...diff.features({ includeAll: true })].filter(({ status }) => statuses.includes(status));
    return pageOf(
      features,
      request,
      (feature) => changeText(diff, feature),
      (feature) => changeRow(diff, feature),
    );
  }

  /** Lines of the command's text report, with its colour codes. */
  lines(verbose: boolean, request: PageRequest): Page<string> {
    // The first two lines name the files, as the page already does.
    const lines = this.reportLines.get(verbose) ?? textReport(this.diff, { color: true, verbose }).trimEnd().split('\n').slice(2);
    this.reportLines.set(verbose, lines);
    return pageOf(lines, request, String, String);
  }

  report(kind: ReportKind): Blob {
    reportProgress({ label: 'Writing the report' });
    const [oldName, newName] = this.sides.map(({ file }) => file.name);
    return new Blob([REPORTS[kind](this.diff, { oldName, newName })], { type: 'application/octet-stream' });
  }
}
