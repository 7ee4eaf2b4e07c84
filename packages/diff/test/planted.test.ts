import { applyEdits, diffRecords } from '@seq/diff';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { feature, flip, mutate, random, record, splice, turn } from './support.js';

// The molecule is a row of cells. Each holds one gene, and at most one edit, inside the gene or before it.
const CELL = 300;
const [GENE_START, GENE_END] = [121, 270];

const cell = fc.record({
  edit: fc.constantFrom('none', 'none', 'substitution', 'insertion', 'deletion'),
  inside: fc.boolean(),
  size: fc.integer({ min: 1, max: 45 }),
  minus: fc.boolean(),
  fate: fc.constantFrom('kept', 'kept', 'kept', 'retagged', 'removed', 'added'),
});

const plan = fc.record({
  seed: fc.nat(1e6),
  cells: fc.array(cell, { minLength: 3, maxLength: 14 }),
  origin: fc.option(fc.nat(1e5), { freq: 2 }),
  flipped: fc.boolean(),
  tagged: fc.boolean(),
});

/** A location from the positions of a gene's residues in reading order, so that it owes nothing to the code under test. */
function locationOf(positions: number[], minus: boolean) {
  const rising = minus ? positions.toReversed() : positions;
  const cut = rising.findIndex((position, index) => index > 0 && position !== rising[index - 1]! + 1);
  const ranges = (cut < 0 ? [rising] : [rising.slice(0, cut), rising.slice(cut)]).map((run) => `${run[0]}..${run.at(-1)}`);
  const joined = cut < 0 ? ranges[0]! : `join(${ranges.join()})`;
  return minus ? `complement(${joined})` : joined;
}

function run(start: number, end: number, minus: boolean) {
  const positions = Array.from({ length: end - start + 1 }, (_, step) => start + step);
  return minus ? positions.reverse() : positions;
}

test('planted indels, substitutions, a turn, a flip, new tags and lost and gained genes are all recovered', () => {
  fc.assert(
    fc.property(plan, ({ seed, cells, origin, flipped, tagged }) => {
      const before = random(CELL * cells.length, seed);
      let edited = '';
      const genes = cells.map(({ edit, inside, size, minus, fate }, index) => {
        const own = before.slice(index * CELL, (index + 1) * CELL);
        const at = inside ? 170 : 40;
        const next = {
          none: own,
          substitution: mutate(own, at),
          insertion: splice(own, at, 0, random(size, seed + index + 1)),
          deletion: splice(own, at, size),
        }[edit];
        const growth = next.length - CELL;
        const now = run(edited.length + GENE_START + (inside ? 0 : growth), edited.length + GENE_END + growth, minus);
        edited += next;
        return {
          fate,
          minus,
          now,
          was: run(index * CELL + GENE_START, index * CELL + GENE_END, minus),
          index,
          isEdited: inside && edit !== 'none',
        };
      });
      const by = (origin ?? 0) % edited.length;
      const after = flipped ? flip(turn(edited, by)) : turn(edited, by);
      const moved = (position: number) => {
        const turned = ((position - 1 - by + edited.length) % edited.length) + 1;
        return flipped ? edited.length + 1 - turned : turned;
      };
      const oldPlace = (gene: (typeof genes)[0]) => locationOf(gene.was, gene.minus);
      const newPlace = (gene: (typeof genes)[0]) => locationOf(gene.now.map(moved), gene.minus !== flipped);
      const olds = genes.filter(({ fate }) => fate !== 'added');
      const news = genes.filter(({ fate }) => fate !== 'removed').reverse();
      const tags = (tag: string) => (tagged ? [`locus_tag=${tag}`] : []);
      const older = record(
        before,
        olds.map((gene) => feature('gene', oldPlace(gene), ...tags(`T${gene.index}`))),
        { circular: true },
      );
      const newer = record(
        after,
        news.map((gene) => feature('gene', newPlace(gene), ...tags(`${gene.fate === 'retagged' ? 'NEW' : 'T'}${gene.index}`))),
        { circular: true },
      );

      const diff = diffRecords(older, newer, { includeAll: true });
      expect(applyEdits(older, diff.sequence)).toBe(after);
      expect(diff.sequence.reversed).toBe(flipped);
      const planted = cells
        .filter(({ edit }) => edit !== 'none')
        .map(({ edit, size }) => `${edit} ${edit === 'substitution' ? 1 : size}`);
      expect(diff.sequence.edits.map((edit) => `${edit.kind} ${Math.max(edit.old.length, edit.new.length)}`)).toEqual(planted);

      const expected = genes.map((gene) => {
        const isChanged = gene.isEdited || (tagged && gene.fate === 'retagged');
        const kept = isChanged ? 'changed' : oldPlace(gene) === newPlace(gene) ? 'unchanged' : 'shifted';
        return `${olds.indexOf(gene)} ${news.indexOf(gene)} ${gene.fate === 'added' ? 'gained' : gene.fate === 'removed' ? 'lost' : kept}`;
      });
      const found = [...diff.features()];
      expect(found.map((item) => `${item.old ?? -1} ${item.new ?? -1} ${item.status}`).sort()).toEqual(expected.sort());
      expect(found.filter(({ changes }) => changes.includes('location'))).toEqual([]);
    }),
    { numRuns: 150 },
  );
});
