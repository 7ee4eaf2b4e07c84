import { basename } from 'node:path';
import type { Progress } from '@seq/core';
import { printable } from '@seq/core/toolkit';
import type { SingleBar } from 'cli-progress';
import { isTerminal } from './tty.js';

const DELAY_MILLISECONDS = 1000;

/** A bar on standard error, once work on a terminal has gone on for a second. */
export class ProgressBar {
  isEnabled: boolean = true;
  /** Data goes to standard output. If that is the terminal, a bar would be drawn into it. */
  isPrinting: boolean = false;
  private showAfter: number = Date.now() + DELAY_MILLISECONDS;
  private library?: typeof import('cli-progress') | 'loading';
  private bar?: SingleBar;
  private source?: string;

  readonly update = ({ source = '', bytes, total }: Progress): void => {
    if (!this.isEnabled || Date.now() < this.showAfter || !isTerminal(2) || (this.isPrinting && isTerminal(1))) return;
    if (!this.library) void import('cli-progress').then((library) => (this.library = library.default));
    if ((this.library ??= 'loading') === 'loading') return;
    const payload = { name: printable(basename(source)).slice(0, 24), megabytes: Math.round(bytes / 1e6) };
    if (source !== this.source) this.stop();
    this.source = source;
    if (!this.bar) {
      const format = total ? '{name} [{bar}] {percentage}%  {megabytes} MB  {eta_formatted} left' : '{name}  {megabytes} MB';
      this.bar = new this.library.SingleBar({ format, barsize: 24, clearOnComplete: true, linewrap: true, gracefulExit: false });
      this.bar.start(total ?? Infinity, bytes, payload);
    }
    this.bar.update(bytes, payload);
  };

  /** Takes the bar off the screen. It comes back if the work goes on. */
  clear(): void {
    if (this.bar) this.showAfter = Date.now() + DELAY_MILLISECONDS / 4;
    this.stop();
  }

  private stop(): void {
    this.bar?.stop();
    this.bar = undefined;
  }
}
