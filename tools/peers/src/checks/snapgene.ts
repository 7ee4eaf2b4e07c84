import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, type SeqRecord, stringify } from '@seq/core';
import { genbank } from '@seq/seqio-genbank';
import { snapgene } from '@seq/seqio-snapgene';
import { type Checks, dataFile, PYTHON, run, scratchFile, script } from '../support.js';

const paths = (): string[] => readdirSync(dataFile('snapgene')).map((name) => join(dataFile('snapgene'), name));
const open = (source: string): SeqRecord => parse(readFileSync(source), { format: snapgene, source })[0]!;
const biopython = (format: string, files: readonly string[]): unknown =>
  JSON.parse(run(PYTHON, [script('snapgene.py'), format, ...files]));

export const checks: Checks = {
  'Biopython finds the same features in our GenBank as in the SnapGene files'() {
    const converted = paths().map((path, index) =>
      scratchFile(`snapgene-${index}.gb`, stringify([open(path)], { format: genbank })),
    );
    assert.deepEqual(biopython('genbank', converted), biopython('snapgene', paths()));
  },
  // Biopython 1.80 puts primers one base too low, so they are held to their own sequences.
  "each primer's site spells the primer's 3' end"() {
    const sites = paths()
      .map(open)
      .flatMap((record) =>
        record.features.flatMap((feature) => {
          const primer = feature.getAll('note').find((note) => note.startsWith('sequence: '));
          return primer ? { primer: primer.toUpperCase(), site: record.extract(feature).residues.toUpperCase() } : [];
        }),
      );
    assert(sites.length > 10, `only ${sites.length} sites`);
    assert.deepEqual(
      sites.filter(({ primer, site }) => !primer.endsWith(site.slice(-8))),
      [],
    );
  },
};
