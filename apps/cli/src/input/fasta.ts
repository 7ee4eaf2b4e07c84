// Which --fasta goes with which input.
import { type Batch, type BatchSource, SeqError, type SeqRecord } from '@seq/core';
import { gff3 } from '@seq/seqio-gff';
import type { AnyFormat } from '../formats.js';
import type { Job } from '../job.js';

/** Gives the records of a source the residues of a file. */
type Attach = (annotation: BatchSource<unknown>, file: string) => BatchSource<unknown>;

/** For each command's list of --fasta files, how many inputs have asked for one. */
const uses = new WeakMap<readonly string[], { job: Job; count: number }>();

const mayHaveFeatures = (format: AnyFormat | undefined): format is AnyFormat =>
  format?.kind === 'sequence' && format.keeps.includes('features');

/** Whether a format's files never hold residues, or like GFF3 seldom do. */
const takesFasta = (format: AnyFormat | undefined): boolean =>
  mayHaveFeatures(format) && (format.name === gff3.name || !format.keeps.includes('residues'));

const isBare = ({ residues, length, features }: SeqRecord): boolean => !residues && (length > 0 || features?.length > 0);

/** One file serves every input without residues; several go with them in order. */
function claim(path: string, files: readonly string[]): string {
  const use = uses.get(files)!;
  const file = files[files.length === 1 ? 0 : use.count];
  use.count++;
  if (file === undefined) {
    const reason = `expected one --fasta for all inputs without residues or one for each, found ${files.length}`;
    throw new SeqError('invalid-argument', reason, { source: path });
  }
  if (file === '-' && path === '-')
    throw new SeqError('invalid-argument', 'only one of an input and its --fasta can be standard input');
  return file;
}

/** The file with an input's residues, if its format shows that it needs one. */
export function fastaFor(
  job: Job,
  path: string,
  format: AnyFormat | undefined,
  files: readonly string[] | undefined,
): string | undefined {
  if (!files) return undefined;
  if (!uses.has(files)) uses.set(files, { job, count: 0 });
  return takesFasta(format) ? claim(path, files) : undefined;
}

/** Says which --fasta files went with no input. */
export function noteUnusedFasta(files: readonly string[] = []): void {
  const use = uses.get(files);
  for (const file of use ? files.slice(use.count) : [])
    use!.job.note(`warning: --fasta ${file} was not used: it goes with an input that has features and no residues`);
}

/** An input in a format that can hold residues, such as GenBank or a plugin's. It takes a --fasta if its first record has none. */
function withFastaIfBare(
  path: string,
  source: BatchSource<unknown>,
  files: readonly string[],
  attach: Attach,
): BatchSource<unknown> {
  return {
    async *batches(parts) {
      const batches = source.batches(parts && [...parts, 'residues'])[Symbol.asyncIterator]();
      const first = await batches.next();
      if (first.done) return;
      const items = first.value.items();
      const again = {
        async *batches(): AsyncGenerator<Batch<unknown>> {
          yield { items: () => items, omitted: first.value.omitted };
          yield* { [Symbol.asyncIterator]: () => batches };
        },
      };
      yield* (items[0] && isBare(items[0] as SeqRecord) ? attach(again, claim(path, files)) : again).batches(parts);
    },
  };
}

/** An input that `fastaFor` gave no file. If residues are asked of it and it has only annotation, a remark names the flag. */
export function withoutFasta(
  job: Job,
  path: string,
  format: AnyFormat | undefined,
  source: BatchSource<unknown>,
  spare?: { readonly files: readonly string[]; readonly attach: Attach },
): BatchSource<unknown> {
  if (!takesFasta(format))
    return spare && mayHaveFeatures(format) ? withFastaIfBare(path, source, spare.files, spare.attach) : source;
  return {
    async *batches(parts, options) {
      let isWatching = parts?.includes('residues') ?? true;
      for await (const batch of (source as BatchSource<SeqRecord>).batches(parts, options)) {
        if (isWatching && batch.items().some(({ residues, length }) => length > 0 && !residues)) {
          job.note(`${path === '-' ? 'the input' : path} has features without their residues; to add them, use --fasta FILE`);
          isWatching = false;
        }
        yield batch;
      }
    },
  };
}
