const readerCounts = new Map<string, number>();

/** Notes that a reader has yet to finish with a file, until the function that this returns is called. */
export function holdPath(path: string): () => void {
  readerCounts.set(path, (readerCounts.get(path) ?? 0) + 1);
  return () => {
    const count = readerCounts.get(path)! - 1;
    if (count > 0) readerCounts.set(path, count);
    else readerCounts.delete(path);
  };
}

/** The files that readers are in, or have not reached yet. Nothing may be written into those. `-` is standard input. */
export const pathsBeingRead = (): string[] => [...readerCounts.keys()];
