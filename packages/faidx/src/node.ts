import { readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { SeqError, type WarningOptions } from '@seq/core';
import { FileGroup, type Path, writeBytes } from '@seq/core/node';
import { report } from '@seq/core/toolkit';
import type { Inflate } from './bgzf.js';
import { type IndexedFasta, openRanges } from './indexed-fasta.js';
import { indexRanges } from './indexer.js';
import { fileRanges, onFile } from './node/file-ranges.js';

const toPath = (path: Path): string => (typeof path === 'string' ? path : fileURLToPath(path));

const inflate: Inflate = (block) => process.getBuiltinModule('node:zlib').gunzipSync(block, { chunkSize: 65_600 });

/**
 * Opens a plain or BGZF FASTA file through the `.fai`, and the `.gzi`, that lie beside it.
 * An index that is older than the file draws the warning `stale-index`.
 */
export async function openIndexedFile(file: Path, options: WarningOptions = {}): Promise<IndexedFasta> {
  const path = toPath(file);
  const timeOf = (name: string): number => onFile(name, () => statSync(name).mtimeMs);
  async function indexAt(name: string): Promise<Uint8Array> {
    if (timeOf(name) < timeOf(path))
      report(
        new SeqError('stale-index', `the file is newer than its index ${name}; make the index again`, { source: path }),
        options,
      );
    return onFile(name, () => readFileSync(name));
  }
  return openRanges(fileRanges(path), { fai: () => indexAt(`${path}.fai`), gzi: () => indexAt(`${path}.gzi`) }, inflate);
}

/** Writes `FILE.fai` beside a FASTA file, and for BGZF also `FILE.gzi`, as samtools does. `group` is as for `writeFile`. */
export async function writeIndex(
  file: Path,
  options: { readonly signal?: AbortSignal; readonly group?: FileGroup } = {},
): Promise<void> {
  const path = toPath(file);
  const { signal, group = new FileGroup() } = options;
  const ranges = fileRanges(path, signal);
  const own = options.group ? undefined : group;
  try {
    const { fai, gzi } = await indexRanges(ranges, inflate);
    await writeBytes(`${path}.fai`, [fai], { signal, group });
    if (gzi) await writeBytes(`${path}.gzi`, [gzi], { signal, group });
    own?.commit();
  } finally {
    own?.abort();
    ranges.close?.();
  }
}
