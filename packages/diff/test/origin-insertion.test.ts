import { diffRecords, editEffects } from '@seq/diff';
import { insertAt } from '@seq/utils';
import { describe, expect, test } from 'vitest';
import { DNA, feature, flip, record, turn } from './support.js';

const GENE = `ATG${'GCTGAAAAACTGGATCGTACC'.repeat(4)}TAA`;
const INSERT = 'TTGGT';

describe.each([
  ['join(3046..3090,1..45)', GENE],
  ['complement(join(3046..3090,1..45))', flip(GENE)],
])('an insertion at the origin, within %s', (location, gene) => {
  const older = record(turn(gene + DNA, 45), [feature('CDS', location, 'gene=abc')], { circular: true });

  test.each([1, 3091])('before %i makes the CDS longer, and gives it no intron', (position) => {
    const newer = insertAt(older, position, INSERT);
    const expected = gene.slice(0, 45) + INSERT + gene.slice(45);
    expect(newer.extract(newer.features[0]!).residues).toBe(gene === GENE ? expected : flip(expected));
    expect([...diffRecords(older, newer).features()]).toMatchObject([{ status: 'changed', edits: [0] }]);
  });

  test.each([1, 3091])('before %i is a frameshift', (oldStart) =>
    expect(editEffects(older, [{ oldStart, old: '', new: INSERT }])).toMatchObject([
      { feature: 0, description: expect.stringContaining('frameshift') },
    ]),
  );

  test('is seen when the new record starts elsewhere, on the other strand', () => {
    const moved = insertAt(older, 1, INSERT);
    const newer = record(flip(turn(moved.residues, 1000)), [], { circular: true });
    const length = 95;
    const start = newer.residues.indexOf(flip(gene.slice(0, 45) + INSERT + gene.slice(45))) + 1;
    const range = `${start}..${start + length - 1}`;
    const features = [feature('CDS', gene === GENE ? `complement(${range})` : range, 'gene=abc')];
    expect([...diffRecords(older, newer.with({ features })).features()]).toMatchObject([
      { status: 'changed', damage: ['frameshift'], edits: [0] },
    ]);
  });
});
