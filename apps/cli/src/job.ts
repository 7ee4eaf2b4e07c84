import { type Progress, SeqError } from '@seq/core';
import { plural, printable } from '@seq/core/toolkit';
import { type AnyFormat, builtInFormats } from './formats.js';
import { InterruptGuard } from './guards/interrupt.js';
import { asLimit } from './guards/memory.js';
import { Outputs } from './output/outputs.js';
import { adviceFor } from './terminal/advice.js';
import { ProgressBar } from './terminal/progress.js';

const MAX_WARNINGS_SHOWN = 20;
/** With less input than this, a job is taken to be quick and small, and needs no second thread for Ctrl-C. */
const LARGE_INPUT = 200_000;

const isClosedPipe = (error: unknown): boolean =>
  error instanceof SeqError && (error.cause as NodeJS.ErrnoException | undefined)?.code === 'EPIPE';

/** Passes on each kind of warning only the first time, where many items would draw the same one. */
export function once(onWarning: (warning: SeqError) => void): (warning: SeqError) => void {
  const reasons = new Set<string>();
  return (warning) => {
    if (!reasons.has(warning.reason)) onWarning(warning);
    reasons.add(warning.reason);
  };
}

/** One run of the command: its formats, its messages and its exit status. */
export class Job {
  formats: readonly AnyFormat[] = builtInFormats;
  readonly progress: ProgressBar = new ProgressBar();
  private readonly controller: AbortController = new AbortController();
  /** Raised by Ctrl-C. Every write takes it, so that no partial file is left. */
  readonly signal: AbortSignal = this.controller.signal;
  private readonly interrupts: InterruptGuard = new InterruptGuard(() => {
    this.giveUp();
    this.say('interrupted');
  });
  readonly outputs: Outputs = new Outputs(this.interrupts);
  /** Hands the whole job to a child process, where that is possible. */
  runAgainSupervised?: () => Promise<void>;
  private isQuiet: boolean = false;
  private warnings: number = 0;
  private skipped: number = 0;

  start({ quiet = false }: { quiet?: boolean }): void {
    this.isQuiet = quiet;
    this.progress.isEnabled = !quiet;
  }

  readonly onProgress = (progress: Progress): void => {
    this.progress.update(progress);
    if ((progress.total ?? progress.bytes) >= LARGE_INPUT) this.interrupts.expectLongWork();
  };

  readonly onWarning = (warning: SeqError): void => {
    if (++this.warnings <= MAX_WARNINGS_SHOWN) this.note(`warning: ${warning.message} [${warning.code}]`);
  };

  readonly onInvalid = (error: SeqError): void => {
    if (++this.skipped <= MAX_WARNINGS_SHOWN) this.note(`skipped: ${error.message} [${error.code}]`);
  };

  /** A remark on standard error, unless --quiet. */
  note(message: string): void {
    if (!this.isQuiet) this.say(message);
  }

  /** Marks the run as having found differences or problems. */
  reportFindings(): void {
    process.exitCode = 1;
  }

  /** Puts the job's files in their places, and sums up what was not shown. */
  finish(): void {
    this.outputs.commit();
    this.progress.clear();
    if (this.warnings > MAX_WARNINGS_SHOWN)
      this.note(`${plural(this.warnings - MAX_WARNINGS_SHOWN, 'more warning')}; "seqio validate" lists those that a file draws`);
    if (this.skipped > 0) this.say(`skipped ${plural(this.skipped, 'invalid record')}`);
  }

  /** Ends the process at once: a read from a stalled pipe would otherwise keep it alive. */
  fail(cause: unknown): never {
    this.giveUp();
    if (isClosedPipe(cause)) process.exit();
    const error = asLimit(cause);
    if (error instanceof SeqError) this.say(`${error.message}${adviceFor(error)} [${error.code}]`);
    else console.error('seqio: an internal fault; please report it with the input that caused it.\n', error);
    process.exit(2);
  }

  private giveUp(): void {
    this.progress.clear();
    this.controller.abort();
    this.outputs.group.abort();
  }

  /** A message on standard error, even with --quiet. */
  say(message: string): void {
    this.progress.clear();
    // With nowhere to say it, the work still goes on.
    if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', () => {});
    process.stderr.write(`seqio: ${printable(message)}\n`);
  }
}
