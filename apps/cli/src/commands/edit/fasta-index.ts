// When `subseq` can go by a .fai index.
import { existsSync, statSync } from 'node:fs';
import { SeqError } from '@seq/core';
import { report } from '@seq/core/toolkit';
import { openIndexedFile, writeIndex } from '@seq/faidx/node';
import type { IndexedFasta } from '@seq/faidx';
import { fasta } from '@seq/seqio-fasta';
import { type Input, openInput } from '../../input/open.js';
import type { InputOptions } from '../../input/options.js';
import type { Job } from '../../job.js';

const isFastaFile = ({ path, format }: Input): boolean =>
  format?.name === fasta.name && path !== '-' && Boolean(statSync(path, { throwIfNoEntry: false })?.isFile());

/** Makes the index of each file. It stays even if a region then turns out to be wrong. */
export async function makeIndexes(job: Job, paths: readonly string[], options: InputOptions): Promise<void> {
  for (const path of paths) {
    const input = await openInput(job, path, options);
    if (!isFastaFile(input)) throw new SeqError('invalid-argument', '--make-index needs a FASTA file', { source: path });
    await job.outputs.writeAlone(`${path}.fai`, (group) => writeIndex(path, { group, signal: job.signal }));
  }
}

/**
 * The index beside an input, if there is one and it `serves`.
 * An index that is stale or cannot be read draws a warning and gives nothing, since the file itself still has the answer.
 */
export async function usableIndex(
  job: Job,
  input: Input,
  options: InputOptions,
  serves: (index: IndexedFasta) => Promise<boolean>,
): Promise<IndexedFasta | undefined> {
  if (options.qual || options.idFromFile || !isFastaFile(input) || !existsSync(`${input.path}.fai`)) return undefined;
  let index: IndexedFasta | undefined;
  try {
    index = await openIndexedFile(input.path, { strict: true });
    if (await serves(index)) return index;
  } catch (error) {
    if (!(error instanceof SeqError)) throw error;
    const reason = `${error.reason.replace(/; make the index again$/, '')}; the index is not used, and --make-index renews it`;
    report(new SeqError('stale-index', reason, { ...error, cause: error }), { onWarning: job.onWarning, strict: options.strict });
  }
  await index?.close();
  return undefined;
}
