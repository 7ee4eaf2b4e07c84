// Edits `copies` of a genome, joined `size` at a time, and prints how many residues and features came through.
import { readFile } from '@seq/seqio/node';
import { concat, deleteRange, insertAt, mutate, reverseComplement, rotate, truncate } from '@seq/utils';

const [path, copies, size] = [process.argv[2]!, Number(process.argv[3]), Number(process.argv[4])];
const [genome] = await readFile(path).toArray();
let [residues, features] = [0, 0];
for (let done = 0; done < copies; done += size) {
  let record = concat(Array.from({ length: size }, () => genome!)).with({ circular: true });
  const middle = record.length >> 1;
  record = reverseComplement(rotate(record, middle));
  record = deleteRange(insertAt(record, middle, 'gattaca'), middle, middle + 6);
  const positions = Array.from({ length: 2000 * size }, (_, index) => 1 + ((index * 7_368_787) % record.length));
  record = mutate(
    record,
    positions.map((position) => ({ position, residues: 'c' })),
  );
  record = truncate(record, middle, middle - 1);
  residues += record.length;
  features += record.features.length;
}
console.log(residues, features);
