import { readFile } from '@seq/alignio/node';

let [alignments, rows, cells] = [0, 0, 0];
for await (const alignment of readFile(process.argv[2]!)) {
  alignments++;
  for (const row of alignment.rows) {
    rows++;
    cells += row.residues.length;
  }
}
console.log(alignments, rows, cells);
