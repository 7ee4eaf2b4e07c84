import { basename } from 'node:path';
import type { Progress } from '@seq/core';
import { printable } from '@seq/core/toolkit';
import { SingleBar } from 'cli-progress';
import { isTerminal } from '../tty.js';

const DELAY_MILLISECONDS = 1000;

/** A bar on standard error, once work on a terminal has gone on for a second. */
export class ProgressBar {
  isEnabled: boolean = true;
  /** Data goes to standard output. If that is the terminal, a bar would be drawn into it. */
  isPrinting: boolean = false;
  private showAfter: number = Date.now() + DELAY_MILLISECONDS;
  private bar?: SingleBar;
  /** What the bar is about. */
  private subject?: string;

  readonly update = ({ source = '', bytes, total }: Progress): void => {
    if (!this.isDue()) return;
    const format = total ? '{name} [{bar}] {percentage}%  {megabytes} MB  {eta_formatted} left' : '{name}  {megabytes} MB';
    this.draw(source, format, bytes, total, {
      name: printable(basename(source)).slice(0, 24),
      megabytes: Math.round(bytes / 1e6),
    });
  };

  /** A function that shows how far some work other than reading has come. It draws also while the work does not yield. */
  work(name: string): (progress: { readonly done: number; readonly total: number }) => void {
    return ({ done, total }) => {
      if (this.isDue()) this.draw(name, '{name} [{bar}] {percentage}%', done, total, { name });
    };
  }

  private isDue(): boolean {
    return this.isEnabled && Date.now() >= this.showAfter && isTerminal(2) && !(this.isPrinting && isTerminal(1));
  }

  private draw(subject: string, format: string, done: number, total: number | undefined, fields: object): void {
    if (subject !== this.subject) this.stop();
    this.subject = subject;
    if (!this.bar) {
      this.bar = new SingleBar({ format, barsize: 24, clearOnComplete: true, linewrap: true, gracefulExit: false });
      this.bar.start(total ?? Infinity, done, fields);
    }
    this.bar.setTotal(total ?? Infinity);
    this.bar.update(done, fields);
  }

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
