// Reads a GenBank file, searches its residues, touches every location and qualifier, and prints what it counted.
import { readFile } from '@seq/core/node';
import { genbank } from '@seq/seqio-genbank';

const totals = { records: 0, residues: 0, features: 0, covered: 0, qualifiers: 0, translated: 0, sites: 0 };
for await (const record of readFile(process.argv[2]!, { format: genbank })) {
  totals.records++;
  totals.residues += record.residues.length;
  totals.sites += record.residues.match(/gaattc/gi)?.length ?? 0;
  for (const feature of record.features) {
    totals.features++;
    for (const { start, end } of feature.parts) totals.covered += end - start + 1;
    for (const [name, value] of feature.qualifiers) {
      if (value) totals.qualifiers++;
      if (value && name === 'translation') totals.translated += value.length;
    }
  }
}
console.log(Object.values(totals).join(' '));
