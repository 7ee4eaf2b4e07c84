// The same job as first-bases.pl: print how each record starts, and save the records as EMBL.
//   tsx examples/apps/first-bases.ts examples/plasmid.gb plasmid.embl
import { createFileWriter, readFile } from '@seq/seqio/node';

const [input = '-', output = '-'] = process.argv.slice(2);
const writer = createFileWriter(output, { format: 'embl' });
for await (const record of readFile(input)) {
  console.log(`${record.id} starts with ${record.subseq(1, 10).toUpperCase()}`);
  await writer.write(record);
}
await writer.close();
