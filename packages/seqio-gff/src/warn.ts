import type { ErrorCode, ParseContext } from '@seq/core';

/** Reports a slip that was worked around. */
export type Warn = (code: ErrorCode, reason: string, line: number) => void;

/** One warning of a kind is enough for a record. What differs between two of a kind follows the colon. */
export function warnOnce(context: Pick<ParseContext, 'warn'>, record: string): Warn {
  const kinds = new Set<string>();
  return (code, reason, line) => {
    const kind = reason.split(':', 1)[0]!;
    if (!kinds.has(kind)) context.warn(code, reason, { line, record });
    kinds.add(kind);
  };
}
