// Which --fasta goes with which input.
import { type BatchSource, SeqError, type SeqRecord } from '@seq/core';
import { gff3 } from '@seq/seqio-gff';
import type { AnyFormat } from '../formats.js';
import type { Job } from '../job.js';

/** For each command's list of --fasta files, how many inputs have asked for one. */
const uses = new WeakMap<readonly string[], { job: Job; count: number }>();

const takesFasta = (format: AnyFormat | undefined): boolean =>
  format?.kind === 'sequence' &&
  (format.name === gff3.name || (format.keeps.includes('features') && !format.keeps.includes('residues')));

/** The file with an input's residues. One file serves every GFF3 and tbl input; several go with them in order. */
export function fastaFor(
  job: Job,
  path: string,
  format: AnyFormat | undefined,
  files: readonly string[] | undefined,
): string | undefined {
  if (!files) return undefined;
  const use = uses.get(files) ?? { job, count: 0 };
  uses.set(files, use);
  if (!takesFasta(format)) return undefined;
  const file = files[files.length === 1 ? 0 : use.count];
  use.count++;
  if (file === undefined)
    throw new SeqError(
      'invalid-argument',
      `expected one --fasta for all GFF3 and tbl inputs or one for each, found ${files.length}`,
      { source: path },
    );
  if (file === '-' && path === '-')
    throw new SeqError('invalid-argument', 'only one of an input and its --fasta can be standard input');
  return file;
}

/** Says which --fasta files went with no input. */
export function noteUnusedFasta(files: readonly string[] = []): void {
  const use = uses.get(files);
  for (const file of use ? files.slice(use.count) : [])
    use!.job.note(`warning: --fasta ${file} was not used: it goes with a GFF3 or tbl input`);
}

/** An input that has no --fasta. If residues are asked of it and it has only annotation, a remark names the flag. */
export function withoutFasta(
  job: Job,
  path: string,
  format: AnyFormat | undefined,
  source: BatchSource<unknown>,
): BatchSource<unknown> {
  if (!takesFasta(format)) return source;
  return {
    async *batches(parts) {
      let isWatching = parts?.includes('residues') ?? true;
      for await (const batch of (source as BatchSource<SeqRecord>).batches(parts)) {
        if (isWatching && batch.items().some(({ residues, length }) => length > 0 && !residues)) {
          job.note(`${path === '-' ? 'the input' : path} has features without their residues; to add them, use --fasta FILE`);
          isWatching = false;
        }
        yield batch;
      }
    },
  };
}
