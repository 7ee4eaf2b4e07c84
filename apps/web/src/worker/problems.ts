import { SeqError } from '@seq/core';
import type { Problem, Warnings } from '../protocol.js';

const MOST_KEPT = 1000;

export function toProblem(error: unknown): Problem {
  if (error instanceof SeqError) {
    const { code, message, reason, line, offset, record } = error;
    return { code, message, reason, line, offset, record };
  }
  const message = error instanceof Error ? error.message : String(error);
  return { code: 'browser', message, reason: message };
}

/** Counts every warning, and keeps the first ones. */
export class WarningLog {
  private readonly first: Problem[] = [];
  private count: number = 0;

  readonly onWarning = (warning: SeqError): void => this.add(warning, false);

  readonly onInvalid = (error: SeqError): void => this.add(error, true);

  result(): Warnings {
    return { first: this.first, count: this.count };
  }

  private add(error: SeqError, isSkipped: boolean): void {
    if (this.count++ < MOST_KEPT) this.first.push({ ...toProblem(error), isSkipped });
  }
}
