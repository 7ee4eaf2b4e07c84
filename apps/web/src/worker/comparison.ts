import {
  type AnyDiff,
  diffFiles,
  type FeatureStatus,
  type FileDiff,
  type FileFeatureDiff,
  fileFeatures,
  htmlReport,
  jsonReport,
  mapReport,
  textReport,
  tsvReport,
} from '@seq/diff';
import type { Look, Page, PageRequest, Source, Warnings } from '../protocol.js';
import { type ChangeRow, changeRow, changeText, effectAsChange, type PairRow, pairRows } from './diff-rows.js';
import { readRecords } from './kinds.js';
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

/** In place of a pair's index: every record at once. */
const ALL = -1;

/** Whether some bases went to a record other than their own record's partner. */
function isEntangled({ records, alignment }: FileDiff): boolean {
  const partners = new Map(records.map((pair) => [pair.old, pair.new]));
  return alignment.chains.some((chain) => partners.get(chain.old.record) !== chain.new.record);
}

/** Two files and their diff. */
export class Comparison {
  /** The text report's lines, by whether it is verbose. */
  private readonly reportLines: Map<boolean, string[]> = new Map();

  private readonly rows: readonly PairRow[];
  private latest?: { readonly index: number; readonly features: readonly FileFeatureDiff[] };

  private constructor(
    private readonly sides: Sides,
    private readonly diff: FileDiff,
    private readonly warnings: Warnings,
  ) {
    const rows = pairRows(diff.records, diff.alignment);
    this.rows = !diff.identical && isEntangled(diff) ? [{ index: ALL, name: 'All records', status: 'changed' }, ...rows] : rows;
  }

  static async of(sides: Sides): Promise<Comparison> {
    const log = new WarningLog();
    const [older, newer] = [await readRecords(sides[0], log), await readRecords(sides[1], log)];
    const isMany = older.records.length > 1 || newer.records.length > 1;
    reportProgress({ label: 'Pairing records' });
    const diff = diffFiles(older.records, newer.records, {
      formats: { old: older.format, new: newer.format },
      onProgress({ stage, done, total }) {
        if (stage !== 'sequence' && isMany !== (stage === 'records')) return;
        reportProgress({ label: stage === 'records' ? 'Comparing records' : STAGES[stage], fraction: done / total });
      },
    });
    return new Comparison(sides, diff, log.result());
  }

  summary(): DiffSummary {
    const { identical, records } = this.diff;
    const firstPair = this.rows.find(({ status }) => status !== 'unchanged')?.index ?? 0;
    const hasFeatures = records.some(({ diff }) => diff.old.features.length + diff.new.features.length > 0);
    return { identical, pairCount: records.length, firstPair, hasFeatures, warnings: this.warnings };
  }

  pairs(request: PageRequest): Page<PairRow> {
    return pageOf(
      this.rows,
      request,
      ({ status, name }) => `${status} ${name}`,
      (row) => row,
    );
  }

  /** A pair's name, and how many of its features have each status. */
  pair(index: number): PairRow & { readonly counts: Readonly<Record<FeatureStatus, number>> } {
    const counts = { changed: 0, lost: 0, gained: 0, shifted: 0, unchanged: 0 };
    for (const { status } of this.features(index)) counts[status]++;
    return { ...this.rows.find((row) => row.index === index)!, counts };
  }

  draw(index: number, look: Look): string {
    const shown: AnyDiff = index === ALL ? this.diff : this.diff.records[index]!.diff;
    return mapReport(shown, look);
  }

  changes(index: number, statuses: readonly FeatureStatus[], request: PageRequest): Page<ChangeRow> {
    const { alignment } = this.diff;
    return pageOf(
      this.features(index).filter(({ status }) => statuses.includes(status)),
      request,
      (feature) => changeText(alignment, feature),
      (feature) => changeRow(alignment, feature),
    );
  }

  /** What became of the features of a pair, the damaged ones first. */
  private features(index: number): readonly FileFeatureDiff[] {
    if (this.latest?.index === index) return this.latest.features;
    const pairs = index === ALL ? this.diff.records : [this.diff.records[index]!];
    const compared =
      index === ALL
        ? [...fileFeatures(this.diff, { includeAll: true })]
        : [...pairs[0]!.diff.features({ includeAll: true })].map((feature) => feature.elsewhere ?? feature);
    const touched = pairs.flatMap(({ old, diff }) => diff.effects.map((effect) => effectAsChange(effect, old)));
    const features = [...compared, ...touched].sort((a, b) => Number(!a.damage) - Number(!b.damage));
    this.latest = { index, features };
    return features;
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
