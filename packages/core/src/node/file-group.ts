import { ioError, SeqError } from '../error.js';
import { type Path, toPath } from './path.js';
import { chooseWay, identityOf, isDescriptor, isInput } from './safety.js';
import { followLinks, type Target } from './target.js';

/** Options for a `FileGroup`. */
export interface FileGroupOptions {
  /** The files that the work reads, also those that it has not opened yet. `-` is standard input. */
  readonly inputs?: readonly Path[];
  /** Told of each temporary file before it is made, for a program that cleans up after being killed. */
  readonly onTemporary?: (path: string) => void;
}

/**
 * Files that take their places together or not at all. Write each with the option `group`, then call `commit`.
 * Standard output, and a file that is written with `flush`, cannot be held back.
 */
export class FileGroup {
  /** @internal */
  readonly inputs: ReadonlySet<string>;
  /** @internal */
  readonly onTemporary?: (path: string) => void;
  readonly #claimed: Set<string> = new Set();
  readonly #held: { readonly path: string; readonly target: Target }[] = [];
  #isAborted: boolean = false;

  constructor({ inputs = [], onTemporary }: FileGroupOptions = {}) {
    this.inputs = new Set(inputs.flatMap((path) => identityOf(toPath(path), 0) ?? []));
    this.onTemporary = onTemporary;
  }

  /** Whether a path leads to one of the inputs, by any name or link. */
  isInput(file: Path): boolean {
    return isInput(toPath(file), this);
  }

  /** Announces an output before the work starts. Throws if it cannot be written safely, or if it was announced before by any name. */
  claim(file: Path): void {
    const path = toPath(file);
    const source = path === '-' ? 'standard output' : path;
    let key: string | undefined;
    try {
      chooseWay(path, this);
      key = identityOf(path, 1) ?? (isDescriptor(path) ? undefined : followLinks(path));
    } catch (cause) {
      throw ioError(cause, 'write', source);
    }
    if (key === undefined) return;
    if (this.#claimed.has(key)) throw new SeqError('invalid-argument', 'two outputs would go to this one file', { source });
    this.#claimed.add(key);
  }

  /** Puts every finished file in its place. If one fails, the others are taken back. */
  commit(): void {
    if (this.#isAborted) throw new SeqError('aborted', 'the files were given up');
    for (const { path, target } of this.#held) {
      try {
        target.commit(this.#held.length > 1);
      } catch (cause) {
        this.abort();
        throw ioError(cause, 'write', path);
      }
    }
    for (const { target } of this.#held.splice(0)) target.settle?.();
  }

  /** Discards every finished file, and any that is finished later. */
  abort(): void {
    this.#isAborted = true;
    for (const { target } of this.#held.splice(0).reverse()) target.undo();
  }

  /** @internal */
  hold(path: string, target: Target): void {
    this.#held.push({ path, target });
    if (this.#isAborted) this.abort();
  }
}
