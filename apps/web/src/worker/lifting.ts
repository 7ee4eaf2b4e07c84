import { formatLocation, stringify } from '@seq/core';
import { liftAnnotation, type LiftedFeature, liftReport, type LiftResult, type LiftStatus, liftSummary } from '@seq/lift';
import { featureName } from '@seq/plot';
import { genbank } from '@seq/seqio-genbank';
import type { Page, PageRequest, Source, Warnings } from '../protocol.js';
import { stem } from '../words.js';
import { featureText } from './features.js';
import { readRecords } from './kinds.js';
import { pageOf } from './lists.js';
import { WarningLog } from './problems.js';
import { reportProgress } from './progress.js';

export type LiftSides = readonly [annotated: Source, target: Source];

export interface LiftSummary {
  readonly lines: readonly string[];
  /** How many features did not come over whole. */
  readonly troubleCount: number;
  /** The target with its new features, as GenBank. */
  readonly file: File;
  readonly report: Blob;
  readonly warnings: Warnings;
}

export interface LiftRow {
  readonly status: LiftStatus;
  readonly type: string;
  readonly name: string;
  readonly location: string;
  readonly reason: string;
}

function rowOf({ status, reason, old, new: now = old }: LiftedFeature): LiftRow {
  return {
    status,
    reason,
    type: old.feature.type,
    name: featureName(old.feature),
    location: formatLocation(now.feature.location),
  };
}

/** The features of one file, carried to the sequences of another. */
export class Lifting {
  private constructor(
    private readonly result: LiftResult,
    readonly summary: LiftSummary,
  ) {}

  static async of([annotated, target]: LiftSides): Promise<Lifting> {
    const log = new WarningLog();
    const [from, to] = [await readRecords(annotated, log), await readRecords(target, log)];
    const label = 'Lifting the features';
    reportProgress({ label });
    const result = await liftAnnotation(from.records, to.records, {
      onProgress: ({ done, total }) => reportProgress({ label, fraction: done / total }),
    });
    const text = stringify(result.records, { format: genbank, onWarning: log.onWarning });
    const type = 'application/octet-stream';
    return new Lifting(result, {
      lines: liftSummary(result),
      troubleCount: result.features.length - result.counts.placed,
      file: new File([text], `${stem(target.file.name)}-lifted.gb`, { type }),
      report: new Blob([...liftReport(result)], { type }),
      warnings: log.result(),
    });
  }

  troubles(request: PageRequest): Page<LiftRow> {
    const troubled = this.result.features.filter(({ status }) => status !== 'placed');
    return pageOf(troubled, request, ({ status, old }) => `${status} ${featureText(old.feature)}`, rowOf);
  }
}
