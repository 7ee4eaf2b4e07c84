import type { ErrorCode, ParseContext } from '@seq/core';

/** Reports a slip that was worked around. */
export type Warn = (code: ErrorCode, reason: string, line: number) => void;

/** The warnings about one record. One of a kind is enough: what differs between two of a kind follows the colon. */
export class Warnings {
  private readonly byKind: Map<string, Parameters<Warn>> = new Map();

  readonly add: Warn = (code, reason, line) => {
    const colon = reason.indexOf(':');
    const kind = colon < 0 ? reason : reason.slice(0, colon);
    if (!this.byKind.has(kind)) this.byKind.set(kind, [code, reason, line]);
  };

  /** In the order of their lines, however the lines were grouped for reading. */
  report(context: Pick<ParseContext, 'warn'>, record: string): void {
    for (const [code, reason, line] of [...this.byKind.values()].sort((a, b) => a[2] - b[2] || (a[1] < b[1] ? -1 : 1)))
      context.warn(code, reason, { line, record });
  }
}
