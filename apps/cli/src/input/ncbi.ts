import { type BatchSource, type ReadOptions, SeqError, type SeqRecord } from '@seq/core';
import { formatsNamed, quote } from '@seq/core/toolkit';
import { type FetchOptions, fetchRecords } from '@seq/ncbi';
import { batchesOf } from '../batches.js';
import type { AnyFormat } from '../formats.js';
import type { Job } from '../job.js';

const PREFIX = /^ncbi:/i;

/** Whether an input is `ncbi:ACCESSION`. A file of that name is given as `./ncbi:…`. */
export const isAccessionInput = (path: string): boolean => PREFIX.test(path);

/** The accessions in `A`, `ncbi:A` or `ncbi:A,B`. */
export const accessionsIn = (text: string): string[] => text.replace(PREFIX, '').split(',');

function numberFrom(variable: string): number | undefined {
  const text = process.env[variable];
  if (!text) return undefined;
  if (!/^\d{1,6}$/.test(text))
    throw new SeqError('invalid-argument', `expected a whole number in ${variable}, found ${quote(text)}`);
  return Number(text);
}

/** The settings that the environment gives every command. */
export function ncbiOptions(job: Job): FetchOptions {
  const { NCBI_BASE_URL, NCBI_API_KEY, NCBI_EMAIL } = process.env;
  const seconds = numberFrom('NCBI_TIMEOUT');
  return {
    baseUrl: NCBI_BASE_URL || undefined,
    apiKey: NCBI_API_KEY?.trim() || undefined,
    email: NCBI_EMAIL || undefined,
    retries: numberFrom('NCBI_RETRIES'),
    timeout: seconds && 1000 * seconds,
    signal: job.signal,
    onRetry: (error, delay) => job.note(`${error.message}; trying again in ${Math.round(delay / 1000)} s`),
  };
}

/** Opens an `ncbi:` input. Nothing is asked for until its records are. */
export function openAccessions(
  job: Job,
  path: string,
  reading: ReadOptions<unknown>,
): { format: AnyFormat; source: BatchSource<SeqRecord> } {
  const { format: from = 'genbank', alphabet, limits, onWarning, strict, onInvalid } = reading;
  const format = typeof from === 'string' ? formatsNamed(from, job.formats)[0]! : from;
  const { name } = format;
  if (name !== 'genbank' && name !== 'fasta')
    throw new SeqError('invalid-argument', `expected --from genbank or fasta for NCBI's records, found ${name}`, {
      source: path,
    });
  const options = { ...ncbiOptions(job), format: name, alphabet, limits, onWarning, strict, onMissing: onInvalid } as const;
  return { format, source: batchesOf(fetchRecords(accessionsIn(path), options)) };
}
