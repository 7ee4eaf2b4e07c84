import type { SequenceLike } from '@seq/core';
import {
  type Chain,
  type ChainOptions,
  findChains,
  findChainsAsync,
  mapPosition,
  mergeEdits,
  ReferenceIndex,
  toAlignment,
} from '@seq/pairwise';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { circle, expectTrue, flip, line, mutate, random, turn } from './support.js';

/** Finds the chains, and checks what holds for all: each is true, and no two primary ones share a base. */
function chainsOf(references: SequenceLike[], queries: SequenceLike[], options?: ChainOptions) {
  const chains = findChains(references, queries, options);
  for (const chain of chains) {
    const [reference, query] = [references[chain.reference]!, queries[chain.query]!];
    expectTrue(chain, reference, query);
    expectTrue(chain, reference, query, mergeEdits(chain, reference, query));
  }
  for (const [side, records] of [
    ['reference', references],
    ['query', queries],
  ] as const) {
    const taken = records.map(({ residues }) => new Uint8Array(residues.length));
    for (const chain of chains.filter(({ copyIn }) => !copyIn)) {
      const bases = taken[chain[side]]!;
      for (let at = chain[`${side}Start`]; at <= chain[`${side}End`]; at++)
        if (bases[(at - 1) % bases.length]!++) expect.fail(`${side} ${at} is in two chains`);
    }
  }
  return chains;
}

const brief = (chain: Chain) =>
  `${chain.reference}:${chain.referenceStart}-${chain.referenceEnd} ${chain.query}:${chain.queryStart}-${chain.queryEnd} ${chain.strand > 0 ? '+' : '-'}${chain.copyIn ?? ''}`;
const between = (reference: SequenceLike, query: SequenceLike, options?: ChainOptions) =>
  chainsOf([reference], [query], options).map(brief);

// Each piece starts and ends with bases that no neighbour can match by chance, on either strand.
const piece = (seed: number, edge: string) => edge + random(1000 - 2 * edge.length, seed) + edge;
const [A, B, C, D] = [piece(1, 'AAAAAAAAAAAA'), piece(2, 'CCCCCCCCCCCC'), piece(3, 'GTGTGTGTGTGT'), piece(4, 'TGTGTGTGTGTG')];
const DNA = random(4000, 9);
const near = (chains: Chain[]) =>
  chains.map((chain) => brief(chain).replace(/\d{3,}|(?<=:)\d+/g, (n) => String(Math.round(Number(n) / 100))));

describe('collinear pairs', () => {
  test('give one chain with each edit', () => {
    const [chain, ...others] = chainsOf([line(DNA)], [line(mutate(DNA, 100).toLowerCase())]);
    expect(others).toEqual([]);
    expect(chain).toEqual({
      ...{ reference: 0, query: 0, strand: 1, referenceStart: 1, referenceEnd: 4000, queryStart: 1, queryEnd: 4000 },
      ...{ edits: [{ referenceStart: 100, referenceLength: 1, queryStart: 100, queryLength: 1 }], matches: 3999, aligned: 4000 },
    });
  });

  test.each([1, 2, 5, 3998, 4000])('a substitution at %i is within the chain', (position) => {
    expect(between(line(DNA), line(mutate(DNA, position)))).toEqual(['0:1-4000 0:1-4000 +']);
  });

  test('a large insertion is one edit, unless maxGap is smaller', () => {
    const longer = line(A + random(30_000, 5) + B);
    expect(chainsOf([line(A + B)], [longer])).toMatchObject([{ edits: [{ referenceLength: 0, queryLength: 30_000 }] }]);
    expect(between(line(A + B), longer, { maxGap: 500 })).toHaveLength(2);
  });

  test('an unrelated stretch is one edit, and is not counted as aligned', () => {
    const [chain] = chainsOf([line(A + random(300, 5) + B)], [line(A + random(320, 6) + B)]);
    expect(chain!.aligned).toBeLessThan(2040);
    expect(Math.max(...chain!.edits.map(({ referenceLength }) => referenceLength))).toBeGreaterThan(260);
  });

  test('a gap in a run takes its leftmost place on the reference, on either strand', () => {
    const [reference, query] = [`${B}TTTTTT${A}`, `${B}TTTTT${A}`];
    for (const bases of [query, flip(query)])
      expect(chainsOf([line(reference)], [line(bases)])[0]!.edits).toMatchObject([{ referenceStart: 1001 }]);
  });

  test('RNA matches DNA', () => {
    expect(findChains([line(DNA)], [{ residues: flip(DNA).replaceAll('T', 'U') }])).toMatchObject([{ matches: 4000 }]);
  });

  test('a genome with thousands of edits gives exactly those', () => {
    const genome = random(400_000, 3);
    const edited = genome.replace(
      /(.{100})(.)(.{50}).{2}(.{47})/g,
      (_, head, base, middle, tail) => head + flip(base) + middle + tail,
    );
    expect(chainsOf([line(genome)], [line(edited)]).map(({ edits }) => edits.length)).toEqual([4000]);
  });

  test('unrelated and empty sequences have no chain', () => {
    expect(chainsOf([line(random(100_000, 1)), circle('')], [line(random(100_000, 2)), line('')])).toEqual([]);
    expect(chainsOf([], [line(DNA)])).toEqual([]);
  });
});

describe('rearrangements', () => {
  test('an inversion has a chain of its own, with the edits inside it', () => {
    const chains = chainsOf([line(A + B + C)], [line(A + flip(mutate(B, 100)) + C)]);
    expect(near(chains)).toEqual(['0:0-10 0:0-10 +', '0:10-20 0:10-20 -', '0:20-30 0:20-30 +']);
    expect(chains[1]!.edits).toMatchObject([{ referenceStart: 1100, queryStart: 1901 }]);
  });

  test('an inversion of 100 bases is not taken for substitutions', () => {
    const inverted = DNA.slice(0, 2000) + flip(DNA.slice(2000, 2100)) + DNA.slice(2100);
    expect(chainsOf([line(DNA)], [line(inverted)]).map(({ strand }) => strand)).toEqual([1, -1, 1]);
  });

  test('a move starts new chains', () => {
    expect(near(chainsOf([line(A + B + C + D)], [line(A + C + B + D)]))).toEqual([
      '0:0-10 0:0-10 +',
      '0:10-20 0:20-30 +',
      '0:20-30 0:10-20 +',
      '0:30-40 0:30-40 +',
    ]);
  });

  test('contigs are found in any order and on either strand', () => {
    expect(chainsOf([line(A + B + C)], [line(C), line(flip(A)), line(B)]).map(brief)).toEqual([
      '0:1-1000 1:1-1000 -',
      '0:1001-2000 2:1-1000 +',
      '0:2001-3000 0:1-1000 +',
    ]);
  });

  test('a copy is marked with the side that has it', () => {
    const [once, twice] = [line(A + B + C + D), line(A + B + C + flip(B) + D)];
    expect(near(chainsOf([once], [twice]))).toEqual(['0:0-40 0:0-50 +', '0:10-20 0:30-40 -query']);
    expect(near(chainsOf([twice], [once]))).toEqual(['0:0-50 0:0-40 +', '0:30-40 0:10-20 -reference']);
  });

  test('a tandem copy is an insertion and a copy', () => {
    expect(near(chainsOf([line(A + B + C)], [line(A + B + B + C)]))).toEqual(['0:0-30 0:0-40 +', '0:10-20 0:10-20 +query']);
  });

  test('a repeat goes with its neighbours, though another copy is more like it', () => {
    const other = [100, 300, 500, 700].reduce(mutate, D);
    expect(between(line(A + D + B + other + C), line(A + other + B + D + C))).toEqual(['0:1-5000 0:1-5000 +']);
  });

  test('equal contigs pair in their order', () => {
    expect(chainsOf([A, A, A].map(line), [A, A, A].map(line)).map(({ reference, query }) => [reference, query])).toEqual([
      [0, 0],
      [1, 1],
      [2, 2],
    ]);
  });

  test('a long tandem repeat has one chain with its few edits', () => {
    const satellite = random(171, 4).repeat(1000);
    const edited = mutate(mutate(satellite, 500), 170_000);
    const chains = chainsOf([line(satellite)], [line(edited.slice(0, 80_000) + edited.slice(80_005))]);
    expect(chains.map(({ edits }) => edits.map(({ referenceLength }) => referenceLength))).toEqual([[1, 5, 1]]);
  });
});

describe('circles', () => {
  test.each([0, 1, 5, 30, 2000, 3999])('two circles that are %i bases apart have one chain', (by) => {
    const start = ((4000 - by) % 4000) + 1;
    expect(between(circle(DNA), circle(turn(mutate(DNA, 1), by)))).toEqual([`0:1-4000 0:${start}-${start + 3999} +`]);
    expect(between(circle(DNA), circle(flip(turn(DNA, by))))).toEqual([`0:1-4000 0:${by + 1}-${by + 4000} -`]);
  });

  test.each([3, 20, 400])('a read with %i bases before the origin counts on past it', (before) => {
    const read = turn(DNA, 4000 - before).slice(0, 800);
    expect(between(circle(DNA), line(flip(read)))).toEqual([`0:${4001 - before}-${4800 - before} 0:1-800 -`]);
  });

  test('a line has no origin to cross', () => {
    expect(between(line(DNA), line(turn(DNA, 1000)))).toEqual(['0:1-1000 0:3001-4000 +', '0:1001-4000 0:1-3000 +']);
  });

  test('an insertion at the origin leaves it in place', () => {
    expect(between(circle(A + B), circle(C + A + B))).toEqual(['0:1-2000 0:1-3000 +']);
    expect(between(circle(A + B), circle(A + B + C))).toEqual(['0:1-2000 0:1-3000 +']);
  });
});

test('any cutting, turning and copying gives true chains that cover what is shared', () => {
  const part = fc.record({
    from: fc.nat(3999),
    length: fc.integer({ min: 1, max: 1500 }),
    flipped: fc.boolean(),
    filler: fc.nat(40),
    isLast: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(part, { minLength: 1, maxLength: 6 }), fc.boolean(), fc.boolean(), (parts, isRound, areRound) => {
      const contigs = [''];
      for (const { from, length, flipped, filler, isLast } of parts) {
        const bases = (DNA + DNA).slice(from, from + length);
        contigs.push(contigs.pop() + (flipped ? flip(bases) : bases) + random(filler, from), ...(isLast ? [''] : []));
      }
      const chains = chainsOf([(isRound ? circle : line)(DNA)], contigs.map(areRound ? circle : line));
      const matched = chains.reduce((sum, { copyIn, matches }) => sum + (copyIn === 'reference' ? 0 : matches), 0);
      expect(matched).toBeGreaterThanOrEqual(parts.reduce((sum, { length }) => sum + length - 120, 0));
    }),
  );
});

describe('using a chain', () => {
  const query = line(flip(mutate(`${B}AGT${A.slice(0, 500)}${A.slice(510)}`, 50)));
  const [chain] = findChains([line(B + A)], [query]) as [Chain];

  test('positions map through the bases, both ways', () => {
    expect([1, 50, 1001, 2000].map((position) => mapPosition(chain, position))).toEqual(
      [1993, 1944, 990, 1].map((position) => ({ position, exact: true })),
    );
    expect(mapPosition(chain, 990, 'query')).toEqual({ position: 1001, exact: true });
    expect(mapPosition(chain, 992, 'query')).toEqual({ position: 1001, exact: false });
    expect(mapPosition(chain, 1505)?.exact).toBe(false);
    expect([0, 2001].map((position) => mapPosition(chain, position))).toEqual([undefined, undefined]);
  });

  test('it becomes an alignment', () => {
    const { rows, columnCount } = toAlignment(chain, { id: 'old', ...line(B + A) }, query);
    expect(rows.map(({ name }) => name)).toEqual(['old/1-2000', 'query/1993-1']);
    expect([columnCount, rows[0]!.subseq(1000, 1004), rows[1]!.subseq(1000, 1004)]).toEqual([2003, 'C---A', 'CAGTA']);
  });
});

describe('long work', () => {
  const genome = [line(random(300_000, 8))];

  test('an index serves one read after another', () => {
    const index = new ReferenceIndex(genome);
    for (const from of [1000, 1200, 250_000]) {
      expect(index.findChains([line(genome[0]!.residues.slice(from, from + 700))]).map(brief)).toEqual([
        `0:${from + 1}-${from + 700} 0:1-700 +`,
      ]);
    }
  });

  test('progress rises to its total', async () => {
    const shares: number[] = [];
    expect(await findChainsAsync(genome, genome, { onProgress: ({ done, total }) => shares.push(done / total) })).toHaveLength(1);
    expect(shares.length).toBeGreaterThan(5);
    expect(shares).toEqual([...shares].sort((x, y) => x - y));
    expect(shares.at(-1)).toBe(1);
  });

  test('a signal stops it', () => {
    const controller = new AbortController();
    const onProgress = ({ done }: { done: number }) => done > 300 && controller.abort();
    expect(() => findChains(genome, genome, { onProgress, signal: controller.signal })).toThrow(
      expect.objectContaining({ code: 'aborted' }),
    );
  });
});

test.each([
  ['wrong-alphabet', { residues: 'MKVLEEFQ' }],
  ['no-residues', { residues: '', length: 100 }],
  ['invalid-residue', line('ACGé')],
])('bad input gives %s', (code, record) => {
  expect(() => findChains([line(DNA)], [{ id: 'odd', ...record }])).toThrow(expect.objectContaining({ code, record: 'odd' }));
});
