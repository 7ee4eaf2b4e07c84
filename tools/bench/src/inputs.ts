// Real files from Debian's packages, repeated to size.
// BENCH_FASTQ, BENCH_FASTQ_GZ, BENCH_FASTA and BENCH_GENBANK name files of your own.
import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { cached, debianFile, seqio } from './support.js';

const unpacked = (debianPackage: string, name: string): Buffer => gunzipSync(readFileSync(debianFile(debianPackage, name)));

/** A cached file that holds `content` a number of times over. */
export function repeated(name: string, times: number, content: () => Uint8Array): Promise<string> {
  return cached(name, (path) => {
    const bytes = content();
    for (let copy = 0; copy < times; copy++) appendFileSync(path, bytes);
  });
}

function own(variable: string): string | undefined {
  const path = process.env[variable];
  return path && resolve(process.env.INIT_CWD ?? '.', path);
}

function genomeAsFasta(): Buffer {
  const [node, ...args] = seqio('convert', debianFile('any2fasta-examples', 'test.gbk.gz'), '--to', 'fasta', '-q').command;
  return execFileSync(node!, args, { maxBuffer: Infinity });
}

export const genbankInput = async (): Promise<string> =>
  own('BENCH_GENBANK') ?? repeated('genome.gbk', 10, () => unpacked('any2fasta-examples', 'test.gbk.gz'));
export const fastaInput = async (): Promise<string> => own('BENCH_FASTA') ?? repeated('genome.fasta', 64, genomeAsFasta);
export const fastqInput = async (): Promise<string> =>
  own('BENCH_FASTQ') ?? repeated('reads.fq', 140, () => unpacked('seqkit-examples', 'Illimina1.8.fq.gz'));

export const gzippedFastqInput = async (): Promise<string> =>
  own('BENCH_FASTQ_GZ') ??
  repeated('reads.fq.gz', 1, () =>
    gzipSync(Buffer.concat(Array<Buffer>(140).fill(unpacked('seqkit-examples', 'Illimina1.8.fq.gz')))),
  );
export const longReadsInput = (): Promise<string> =>
  repeated('nanopore.fq', 100, () => unpacked('seqkit-examples', 'nanopore.fq.gz'));
export const shortRecordsInput = (): Promise<string> =>
  repeated('hairpin.fa', 50, () => unpacked('seqkit-examples', 'hairpin.fa.gz'));
