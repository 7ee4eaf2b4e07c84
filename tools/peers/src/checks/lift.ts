import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { SeqRecord } from '@seq/core';
import { isPseudo } from '@seq/core/toolkit';
import { liftAnnotation, type LiftResult } from '@seq/lift';
import { readFile, writeFile } from '@seq/seqio/node';
import { type Checks, dataFile, PYTHON, run, scratchFile } from '../support.js';

async function lifted(annotated: string, target: string): Promise<LiftResult> {
  const load = (name: string): Promise<SeqRecord[]> => readFile(dataFile(`lift/${name}.gb`)).toArray();
  const bare = (await load(target)).map(({ residues, circular }, index) => ({ id: `contig${index + 1}`, residues, circular }));
  return liftAnnotation(await load(annotated), bare);
}

/** Prints how many whole CDSs there are. Biopython refuses one that lacks a start or a stop, or holds a stop. */
const TRANSLATE = `
import sys
from Bio import SeqIO
count = 0
for record in SeqIO.parse(sys.argv[1], "genbank"):
    for cds in record.features:
        if cds.type == "CDS" and not {"pseudo", "exception"} & set(cds.qualifiers) and not set("<>") & set(str(cds.location)):
            if cds.extract(record.seq).startswith("ACG"):
                continue  # RNA editing makes this start, in the old plastid too.
            assert str(cds.translate(record.seq, cds=True)) == cds.qualifiers["translation"][0], cds
            count += 1
print(count)`;

export const checks: Checks = {
  async 'Biopython translates each lifted CDS to its /translation'() {
    const path = scratchFile('lifted.gb');
    await writeFile(path, (await lifted('plastid_tobacco', 'plastid_amborella')).records);
    assert(Number(run(PYTHON, ['-c', TRANSLATE, path])) >= 75);
  },

  async 'gt accepts lifted genes, and gffread splices their proteins'() {
    const { records } = await lifted('asp_alliaceus', 'asp_burnettii');
    const [genes, genome, proteins] = ['lifted.gff3', 'lifted.fa', 'proteins.fa'].map((name) => scratchFile(name)) as [
      string,
      string,
      string,
    ];
    await writeFile(genes, records);
    await writeFile(genome, records);
    run('gt', ['gff3validator', genes]);
    run('gffread', ['-g', genome, '-y', proteins, genes]);
    const theirs = readFileSync(proteins, 'utf8')
      .split(/^>.*/m)
      .slice(1)
      .map((text) => text.replace(/[^A-Z]/g, ''));
    const ours = records.flatMap(({ features }) => features.filter((one) => one.type === 'CDS' && !isPseudo(one)));
    assert(ours.length >= 8);
    assert.deepEqual(theirs.sort(), ours.map((cds) => cds.get('translation')).sort());
  },
};
