import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parse, type Sequence } from '@seq/core';
import { genbank } from '@seq/seqio-genbank';
import { digest, findCutSites, restrictionEnzymes } from '@seq/utils';
import { type Checks, dataFile, PYTHON, run, script } from '../support.js';

type Theirs = Record<string, { top: number[]; bottom: number[]; fragments: number[] }>;

// These cut to one side of a site that can match both strands at one place. Biopython then gives only the plus strand's cut.
const MATCH_BOTH_WAYS = ['LpnPI', 'MspJI', 'SgeI'];
// No enzyme cuts further than this from its site.
const REACH = 40;

const sorted = (values: readonly number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

function compare(sequence: Sequence): void {
  const { residues, circular, length } = sequence;
  const theirs = JSON.parse(run(PYTHON, [script('restriction.py'), circular ? 'circular' : 'linear'], residues)) as Theirs;
  const enzymes = restrictionEnzymes();
  assert.deepEqual(enzymes.map(({ name }) => name).sort(), Object.keys(theirs).sort());
  // At the end of a line, Biopython also counts a cut that reaches only one strand.
  const inner = (cuts: number[]): number[] => sorted(cuts).filter((at) => circular || (at > REACH && at < length - REACH));
  const differing = enzymes.filter(({ name }) => {
    const cuts = findCutSites(sequence, name);
    const { top, bottom, fragments } = theirs[name]!;
    // Where a cut reaches across the origin, Biopython's fragments can add up to more than the circle.
    const isWhole = circular && fragments.reduce((sum, size) => sum + size) === length;
    const sizes = (lengths: number[]): number[] => (isWhole ? sorted(lengths) : []);
    const ours = [
      inner(cuts.map((cut) => cut.cutAfter)),
      inner(cuts.map((cut) => cut.bottomCutAfter)),
      sizes(digest(sequence, name).map((piece) => piece.length)),
    ];
    return JSON.stringify(ours) !== JSON.stringify([inner(top), inner(bottom), sizes(fragments)]);
  });
  assert.deepEqual(
    differing.map(({ name }) => name),
    MATCH_BOTH_WAYS,
  );
}

const plasmid = (name: string): Sequence => parse(readFileSync(dataFile(`editors/${name}`)), { format: genbank })[0]!;

export const checks: Checks = {
  'every enzyme cuts both strands of pUC19 as in Biopython, with the origin inside its cloning site'() {
    const pUC19 = plasmid('snapgene_pUC19.gb');
    compare(pUC19.with({ residues: pUC19.subseq(660, 659) }));
  },
  'every enzyme cuts a linear sequence as in Biopython': () => compare(plasmid('addgene_39296.gbk').with({ circular: false })),
};
