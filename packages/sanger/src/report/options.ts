import type { Verification } from '../results.js';
import { listed, referenceName } from './words.js';

/** What every report takes. */
export interface ReportOptions {
  /** What to call the reference, such as its file's path. By default the ids of its records. */
  readonly referenceName?: string;
}

/** Options for `textReport`. */
export interface TextReportOptions extends ReportOptions {
  /** Colour it with ANSI codes. */
  readonly color?: boolean;
  /** List all that is otherwise cut short. */
  readonly verbose?: boolean;
}

export function titleOf(result: Verification, options: ReportOptions): string {
  return (
    options.referenceName ??
    listed(
      result.records.references.map((_, index) => referenceName(result, index)),
      3,
    )
  );
}
