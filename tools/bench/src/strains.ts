// Two strains of E. coli among the conformance data, for the rows that align them.
import { execFileSync } from 'node:child_process';
import { cached, dataFile, seqio } from './support.js';

export const genome = (accession: string): string => dataFile(`lift/ecoli_${accession}.gb.gz`);

export function bareSequence(accession: string): Promise<string> {
  return cached(`lift-${accession}.fasta`, (path) => {
    const [command, ...args] = seqio('convert', '--quiet', genome(accession), '--to', 'fasta', '-o', path).command;
    execFileSync(command!, args);
  });
}
