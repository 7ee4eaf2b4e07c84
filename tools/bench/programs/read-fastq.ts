import { readFile } from '@seq/core/node';
import { fastq } from '@seq/seqio-fastq';

let [count, residues, scores] = [0, 0, 0];
for await (const record of readFile(process.argv[2]!, { format: fastq })) {
  count++;
  residues += record.residues.length;
  scores += record.quality!.length;
}
console.log(count, residues, scores);
