/** What every report takes. */
export interface ReportOptions {
  /** What to call the old side, such as its file's path. */
  readonly oldName?: string;
  /** What to call the new side. */
  readonly newName?: string;
}

/** Options for `textReport`. */
export interface TextReportOptions extends ReportOptions {
  /** Colour it with ANSI codes. */
  readonly color?: boolean;
  /** List all that is otherwise summarised or shortened, and the rule that matched each feature. */
  readonly verbose?: boolean;
}
