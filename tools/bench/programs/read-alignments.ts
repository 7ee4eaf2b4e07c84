import { maf } from '@seq/alignio/maf';
import { stockholm } from '@seq/alignio/stockholm';
import { readFile } from '@seq/core/node';

let [alignments, rows, cells] = [0, 0, 0];
for await (const alignment of readFile(process.argv[2]!, { format: process.argv[3], formats: [maf, stockholm] })) {
  alignments++;
  for (const row of alignment.rows) {
    rows++;
    cells += row.residues.length;
  }
}
console.log(alignments, rows, cells);
