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

/** One made-up record of about so many million bases. */
export function chromosomeInput(megabases: number, isWrapped: boolean): Promise<string> {
  return cached(`chromosome-${megabases}-${isWrapped ? 'wrapped' : 'one-line'}.fa`, (path) => {
    let state = 1;
    const base = (): string => 'ACGT'[(state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 30]!;
    const line = (): string => Array.from({ length: 60 }, base).join('') + (isWrapped ? '\n' : '');
    const block = Array.from({ length: 10_000 }, line).join('');
    appendFileSync(path, '>chromosome made up\n');
    for (let count = 0; count < Math.round(megabases / 0.6); count++) appendFileSync(path, block);
    if (!isWrapped) appendFileSync(path, '\n');
  });
}

export const smallGenomeInput = (): Promise<string> => repeated('genome-small.fasta', 4, genomeAsFasta);

/** Short records with ids that all differ, in no order. */
export const distinctRecordsInput = (): Promise<string> =>
  repeated('hairpin-distinct.fa', 1, () => {
    const text = unpacked('seqkit-examples', 'hairpin.fa.gz').toString('latin1');
    return Buffer.from(Array.from({ length: 20 }, (_, copy) => text.replace(/^>\S+/gm, `$&_${copy}`)).join(''), 'latin1');
  });

export const matesInput = (side: 1 | 2): Promise<string> =>
  repeated(`mates-${side}.fq`, 150, () => unpacked('seqkit-examples', `reads_${side}.fq.gz`));
