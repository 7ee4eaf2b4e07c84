import { editEffects } from '@seq/diff';
import { expect, test } from 'vitest';
import { feature, flip, random, record, turn } from './support.js';

const GENE = `ATG${'GCCGACAACCCGGACCGCACC'.repeat(4)}TAA`;

test.each([
  ['101..190', GENE, 600 - 100, 146],
  ['join(556..600,1..45)', GENE, 45, 1],
  ['complement(join(556..600,1..45))', flip(GENE), 45, 1],
])('a frameshift in %s is one on a circle that is shorter than the search for a stop', (location, gene, by, oldStart) => {
  const plasmid = record(turn(gene + random(510), by), [feature('CDS', location)], { circular: true });
  expect(editEffects(plasmid, [{ oldStart, old: '', new: 'CC' }])).toMatchObject([{ damage: ['frameshift'] }]);
});
