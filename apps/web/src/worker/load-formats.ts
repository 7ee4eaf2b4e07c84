import { decompressors } from '@seq/compression';
import { read, SeqError } from '@seq/core';
import { formatsForPath } from '@seq/core/toolkit';
import { catalogue } from '../catalogue.js';
import type { AnyFormat, Source } from '../protocol.js';

/** Common formats that know their own files for certain, and so can be tried alone. FASTA cannot: PIR and XMFA also start with `>`. */
const COMMON: Readonly<Record<string, () => Promise<unknown>>> = {
  genbank: async () => (await import('@seq/seqio-genbank')).genbank,
  embl: async () => (await import('@seq/seqio-embl')).embl,
  fastq: async () => (await import('@seq/seqio-fastq')).fastq,
  abi: async () => (await import('@seq/seqio-abi')).abi,
  scf: async () => (await import('@seq/seqio-scf')).scf,
  snapgene: async () => (await import('@seq/seqio-snapgene')).snapgene,
  clustalw: async () => (await import('@seq/alignio/clustalw')).clustalw,
  stockholm: async () => (await import('@seq/alignio/stockholm')).stockholm,
};

export const loadAllFormats = async (): Promise<readonly AnyFormat[]> => (await import('./all-formats.js')).allFormats;

async function isCertain(file: File, format: AnyFormat): Promise<boolean> {
  const strict: AnyFormat = {
    ...format,
    suffixes: [],
    detect: (head) => (format.detect!(head) === 'certain' ? 'certain' : 'no'),
  };
  const reader = read(file, { formats: [strict], decompressors });
  try {
    return Boolean(await reader.detect());
  } catch (error) {
    if (error instanceof SeqError) return false;
    throw error;
  } finally {
    await reader.close();
  }
}

/**
 * Enough formats to detect this file's as all of them would. Detection ranks first a format that is certain and has the
 * file's suffix, so where only one of those has the suffix, no other can win.
 */
export async function formatsFor({ file, from }: Source): Promise<readonly AnyFormat[]> {
  const owners = from ? [] : formatsForPath(file.name, catalogue as unknown as AnyFormat[]);
  const format = (owners.length === 1 && (await COMMON[owners[0]!.name]?.())) as AnyFormat | false | undefined;
  return format && (await isCertain(file, format)) ? [format] : loadAllFormats();
}
