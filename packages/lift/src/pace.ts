import { checkSignal } from '@seq/core/toolkit';
import type { WorkOptions } from '@seq/pairwise';

const TOTAL = 1000;
const MILLISECONDS_BETWEEN_TURNS = 50;

/** Reports progress, heeds the signal, and gives the event loop a turn now and then. */
export class Pace {
  constructor(
    private readonly options: WorkOptions,
    private readonly from = 0,
    private readonly to = 1,
    private readonly state = { done: -1, since: Date.now() },
  ) {}

  /** The pace of the part of this work that goes from one share of it to another. */
  part(from: number, to: number): Pace {
    return new Pace(this.options, this.overall(from), this.overall(to), this.state);
  }

  report(share: number): void {
    const done = Math.floor(TOTAL * this.overall(share));
    if (done > this.state.done) this.options.onProgress?.({ done: (this.state.done = done), total: TOTAL });
    checkSignal(this.options.signal);
  }

  at(share: number): Promise<void> | undefined {
    this.report(share);
    if (Date.now() - this.state.since < MILLISECONDS_BETWEEN_TURNS) return undefined;
    return new Promise((resolve) => setTimeout(resolve)).then(() => void (this.state.since = Date.now()));
  }

  private overall(share: number): number {
    return this.from + share * (this.to - this.from);
  }
}
