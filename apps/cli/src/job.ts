import { SeqError } from '@seq/core';
import { plural, printable } from '@seq/core/toolkit';
import { type AnyFormat, builtInFormats } from './formats.js';
import { adviceFor } from './terminal/advice.js';
import { ProgressBar } from './terminal/progress.js';

const MAX_WARNINGS_SHOWN = 20;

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
  private isQuiet: boolean = false;
  private warnings: number = 0;
  private skipped: number = 0;

  start({ quiet = false }: { quiet?: boolean }): void {
    this.isQuiet = quiet;
    this.progress.isEnabled = !quiet;
  }

  /**
   * From here on, a signal takes back unfinished files before it ends the process.
   * Until then it needs no handler, and so also stops work that never yields.
   */
  guardFiles(): void {
    if (process.listenerCount('SIGINT') > 0) return;
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
      process.once(name, () => {
        this.controller.abort();
        this.say('interrupted');
        process.kill(process.pid, name);
      });
    }
  }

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

  finish(): void {
    this.progress.clear();
    if (this.warnings > MAX_WARNINGS_SHOWN)
      this.note(`${plural(this.warnings - MAX_WARNINGS_SHOWN, 'more warning')}; "seqio validate" lists those that a file draws`);
    if (this.skipped > 0) this.say(`skipped ${plural(this.skipped, 'invalid record')}`);
  }

  /** Ends the process at once: a read from a stalled pipe would otherwise keep it alive. */
  fail(error: unknown): never {
    this.progress.clear();
    this.controller.abort();
    if (isClosedPipe(error)) process.exit();
    if (error instanceof SeqError) this.say(`${error.message}${adviceFor(error)} [${error.code}]`);
    else console.error('seqio: an internal fault; please report it with the input that caused it.\n', error);
    process.exit(2);
  }

  private say(message: string): void {
    this.progress.clear();
    // With nowhere to say it, the work still goes on.
    if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', () => {});
    process.stderr.write(`seqio: ${printable(message)}\n`);
  }
}
