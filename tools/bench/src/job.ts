/** A whole process to time. Its standard output goes to a file for the check, and is discarded while timing. */
export interface Contender {
  readonly name: string;
  readonly command: readonly string[];
  /** Exit statuses that count as success. Only 0 by default. */
  readonly statuses?: readonly number[];
}

/** The two sides of a comparison, once their input exists. */
export interface Race {
  readonly ours: Contender;
  readonly peer: Contender;
  /** Throws unless the two outputs, given as paths, show the same work done. */
  check(ours: string, peer: string): void | Promise<void>;
}

/** One row of the benchmark. */
export interface Job {
  /** A word by which the command line selects it. */
  readonly name: string;
  readonly title: string;
  /** How many times the peer's speed we mean to reach. */
  readonly target?: number;
  /** The most memory that we mean to use, in MB. */
  readonly memoryTarget?: number;
  /** Run only when named. */
  readonly onRequest?: boolean;
  /** Makes the input, if it is not there yet. */
  prepare(): Race | Promise<Race>;
}
