import type { SeqRecord } from '@seq/core';
import { applyEdits, type DiffAlignment, diffFiles, diffRecords, fileFeatures, textReport, tsvReport } from '@seq/diff';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { feature, flip, mutate, random, record, splice, statuses, turn } from './support.js';

const GENOME = random(9000, 11);
const [A, B, C, D] = [GENOME.slice(0, 3000), GENOME.slice(3000, 4000), GENOME.slice(4000, 6500), GENOME.slice(6500)];
const kinds = ({ rearrangements }: DiffAlignment) => rearrangements.map(({ kind }) => kind);
const edits = (alignment: DiffAlignment) => alignment.edits.map(({ kind, oldStart }) => `${kind} ${oldStart}`);
const contig = (id: string, residues: string, ...features: ReturnType<typeof feature>[]) => record(residues, features, { id });

function aligned(newer: string, circular = false) {
  const diff = diffRecords(record(GENOME, [], { circular }), record(newer));
  expect(applyEdits(diff.old, diff.sequence) === newer).toBe(true);
  return diff.alignment;
}

/** Bases that match by chance may move a breakpoint a little. */
const about = (position: number) => expect.closeTo(position, -1.2);

describe('within a record', () => {
  test('a collinear pair is one chain, with its identity and the share aligned', () => {
    const alignment = aligned(splice(mutate(GENOME, 100), 5001, 900));
    expect(alignment).toMatchObject({ chains: [{ old: { start: 1, end: 9000 }, strand: 1 }], rearrangements: [] });
    expect([alignment.identity, alignment.oldAligned, alignment.newAligned]).toEqual([8099 / 8100, 0.9, 1]);
  });

  test('an inversion is named, with the edit inside it', () => {
    const alignment = aligned(A + flip(mutate(B, 500)) + C + D);
    expect(alignment.rearrangements).toMatchObject([
      { kind: 'inversion', pieces: [{ old: { start: about(3001), end: about(4000) }, strand: -1 }], chains: [1] },
    ]);
    expect(alignment.edits).toMatchObject([{ kind: 'substitution', oldStart: 3500, newStart: 3501, chain: 1 }]);
  });

  test('an inversion of most of a record is still an inversion', () => {
    expect(kinds(aligned(A.slice(0, 1000) + flip(GENOME.slice(1000, 8000)) + GENOME.slice(8000)))).toEqual(['inversion']);
  });

  test.each([1, -1])('a move to strand %i is one event, and no deletion', (strand) => {
    const moved = mutate(B, 500);
    const alignment = aligned(A + C + (strand > 0 ? moved : flip(moved)) + D);
    expect(alignment.rearrangements).toMatchObject([{ kind: 'move', pieces: [{ new: { start: about(5501) }, strand }] }]);
    expect(edits(alignment)).toEqual(['substitution 3500']);
  });

  test('a copy is named, and how it differs changes no old feature', () => {
    const gene = [feature('gene', '3101..3900')];
    const diff = diffRecords(record(GENOME, gene), record(A + B + C + mutate(B, 500) + D, gene));
    expect([kinds(diff.alignment), statuses(diff)]).toEqual([['copy'], ['unchanged']]);
    expect(textReport(diff)).toMatch(/changed: 1 copy \([^]*bp copied to [^]*3500 .* only in the copy/);
  });

  test('a tandem duplication is a copy', () => {
    expect(kinds(aligned(A + B + B + C + D))).toEqual(['copy']);
  });

  test('a circle that was turned and flipped still has just its inversion', () => {
    for (const by of [1500, 3500]) {
      const alignment = aligned(flip(turn(A + flip(B) + C + D, by)), true);
      expect([kinds(alignment), edits(alignment)]).toEqual([['inversion'], []]);
    }
  });

  test('a gene that fills an inversion has only shifted, and one that it cuts is interrupted', () => {
    const olds = [feature('gene', '3001..4000', 'gene=in'), feature('gene', '3801..4600', 'gene=cut')];
    const news = [feature('gene', 'complement(3001..4000)', 'gene=in'), feature('gene', '4001..4600', 'gene=cut')];
    const diff = diffRecords(record(GENOME, olds), record(A + flip(B) + C + D, news));
    expect([...diff.features()]).toMatchObject([{ status: 'shifted' }, { status: 'changed', damage: ['interrupted'] }]);
    expect(textReport(diff)).toContain('turns in to the other strand');
  });

  test('a feature that moved with an edit indexes both lists of edits', () => {
    const diff = diffRecords(
      record(GENOME, [feature('gene', '3101..3900')]),
      record(A + C + mutate(B, 500) + D, [feature('gene', '5601..6400')]),
    );
    const [change] = diff.features();
    expect(change!.changes).toEqual(['sequence']);
    expect([diff.alignment.edits[change!.alignedEdits![0]!]!.kind, diff.sequence.edits[change!.edits[0]!]!.kind]).toEqual([
      'substitution',
      'deletion',
    ]);
  });

  test('T and U differ', () => {
    const rna = GENOME.slice(0, 400).replaceAll('T', 'U');
    const diff = diffRecords(record(GENOME.slice(0, 400)), record(rna));
    expect(applyEdits(diff.old, diff.sequence)).toBe(rna);
  });
});

describe('across records', () => {
  const genes = [feature('gene', '101..900', 'gene=a'), feature('gene', '7001..7900', 'gene=b')];
  const whole = [contig('chr', GENOME, feature('source', '1..9000'), ...genes)];
  const pieces = [
    contig('chr', flip(mutate(D, 600)), feature('source', '1..2500'), feature('gene', 'complement(1101..2000)', 'gene=b')),
    contig('two', A + B + C, feature('source', '1..6500'), genes[0]!),
  ];
  const fates = (olds: SeqRecord[], news: SeqRecord[]) =>
    Array.from(
      fileFeatures(diffFiles(olds, news), { includeAll: true }),
      (one) => `${one.oldRecord}.${one.old}>${one.newRecord}.${one.new} ${one.status}`,
    );

  test('a split or a join loses nothing', () => {
    expect([kinds(diffFiles(whole, pieces).alignment), kinds(diffFiles(pieces, whole).alignment)]).toEqual([['split'], ['join']]);
    expect(fates(whole, pieces)).toEqual(['0.0>1.0 shifted', '0.1>1.1 unchanged', '0.2>0.1 changed']);
    expect(fates(pieces, whole)).toEqual(['1.0>0.0 shifted', '1.1>0.1 unchanged', '0.1>0.2 changed']);
    expect(textReport(diffFiles(whole, pieces))).toContain(
      'chr split into 2 records: 1..6500 is two, 6501..9000 is chr reversed',
    );
    expect(tsvReport(diffFiles(whole, pieces))).not.toMatch(/lost|gained/);
  });

  test('each record and feature is still listed once in its pair, with a pointer to a partner elsewhere', () => {
    const { records } = diffFiles(whole, pieces);
    expect(records).toMatchObject([
      { old: 0, new: 1, pairedBy: 'sequence', diff: { lost: [2], gained: [] } },
      { old: null, new: 0, diff: { gained: [0, 1] } },
    ]);
    expect([...records[0]!.diff.features()].at(-1)).toMatchObject({
      old: 2,
      new: null,
      status: 'lost',
      elsewhere: { newRecord: 0, new: 1, status: 'changed' },
    });
    expect(applyEdits(whole[0]!, records[0]!.diff.sequence)).toBe(A + B + C);
  });

  const pairs = (olds: SeqRecord[], news: SeqRecord[]) => diffFiles(olds, news).records.map((pair) => `${pair.old}>${pair.new}`);

  test('sequence outranks name', () => {
    const olds = [contig('1', A), contig('2', C), contig('3', D)];
    const news = [contig('1', mutate(C, 9)), contig('2', flip(D)), contig('3', A)];
    expect(pairs(olds, news)).toEqual(['0>2', '1>0', '2>1']);
    expect(kinds(diffFiles(olds, news).alignment)).toEqual(['rename', 'rename', 'rename']);
  });

  test('samples that are all alike keep their names, unless they swapped them', () => {
    const [x, y, z] = [mutate(B, 100), mutate(B, 200), mutate(B, 300)];
    expect(pairs([contig('1', x), contig('2', y)], [contig('1', y), contig('2', z)])).toEqual(['0>0', '1>1']);
    expect(pairs([contig('1', x), contig('2', y)], [contig('1', y), contig('2', x)])).toEqual(['0>1', '1>0']);
  });

  test('renamed samples that are all alike trade no pieces', () => {
    const samples = Array.from({ length: 30 }, (_, index) =>
      [0, 1, 2].reduce((x, step) => mutate(x, 1 + ((index * 397 + step * 1009) % 3000)), A),
    );
    const olds = samples.map((residues, index) => contig(`a${index}`, residues));
    const news = samples.map((residues, index) => contig(`b${index}`, mutate(residues, 90 * index + 50))).reverse();
    expect(new Set(kinds(diffFiles(olds, news).alignment))).toEqual(new Set(['rename']));
  });

  test('a piece that went from one chromosome to another is a move, or if it stayed too, a copy', () => {
    const piece = B.slice(0, 400);
    const olds = [contig('I', splice(A, 1501, 0, piece), feature('gene', '1551..1850')), contig('II', C + D)];
    const second = contig('II', C + piece + D, feature('gene', '2551..2850'));
    expect(kinds(diffFiles(olds, [contig('I', A), second]).alignment)).toEqual(['move']);
    expect(fates(olds, [contig('I', A), second])).toEqual(['0.0>1.0 shifted']);
    expect(kinds(diffFiles(olds, [olds[0]!, second]).alignment)).toEqual(['copy']);
  });

  test('records that share only a marker are lost and gained', () => {
    expect(pairs([contig('k', D), contig('x', A + B)], [contig('k', D), contig('y', B + C)])).toEqual([
      '0>0',
      '1>null',
      'null>1',
    ]);
  });

  test('a protein is followed to another record where no residues tell, and its gene with it', () => {
    const gene = (location: string, tag: string) => [
      feature('gene', location, `locus_tag=${tag}`),
      feature('CDS', location, `locus_tag=${tag}`, 'protein_id=P1.1'),
    ];
    const olds = [contig('a', '', ...gene('1..90', 'x')), contig('b', '', feature('exon', '1..9'))];
    const news = [contig('a', '', feature('exon', '1..9')), contig('b', '', ...gene('501..590', 'y'))];
    expect(fates(olds, news).filter((fate) => !fate.includes('null'))).toEqual(['0.0>1.0 changed', '0.1>1.1 changed']);
  });
});

test('blocks that are shuffled, flipped and dealt into contigs keep their genes, and show only their planted edits', () => {
  const block = fc.record({
    size: fc.integer({ min: 300, max: 900 }),
    rank: fc.nat(99),
    flipped: fc.boolean(),
    edited: fc.boolean(),
    breaks: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.nat(1e6), fc.array(block, { minLength: 2, maxLength: 7 }), fc.boolean(), (seed, plan, circular) => {
      let before = '';
      const blocks = plan.map((one, index) => {
        const residues = random(one.size, seed + index);
        before += residues;
        return { ...one, residues, start: before.length - one.size };
      });
      const olds = [
        record(
          before,
          blocks.map(({ start }) => feature('gene', `${start + 101}..${start + 200}`)),
          { circular },
        ),
      ];
      const news: SeqRecord[] = [];
      for (const { residues, size, flipped, edited, breaks } of blocks.toSorted((a, b) => a.rank - b.rank)) {
        const { residues: earlier, features } = breaks || news.length === 0 ? record('') : news.pop()!;
        const [own, at] = [edited ? mutate(residues, 150) : residues, earlier.length];
        const gene = feature('gene', flipped ? `complement(${at + size - 199}..${at + size - 100})` : `${at + 101}..${at + 200}`);
        news.push(contig(`c${news.length}`, earlier + (flipped ? flip(own) : own), ...features, gene));
      }
      const diff = diffFiles(olds, news);
      expect(edits(diff.alignment).sort()).toEqual(
        blocks
          .filter(({ edited }) => edited)
          .map(({ start }) => `substitution ${start + 150}`)
          .sort(),
      );
      const found = [...fileFeatures(diff, { includeAll: true })].sort((a, b) => a.old! - b.old!);
      expect(found.map(({ changes, matchedBy }) => `${matchedBy} ${changes}`)).toEqual(
        blocks.map(({ edited }) => `identity ${edited ? 'sequence' : ''}`),
      );
      for (const { diff: one, pairedBy } of diff.records)
        if (pairedBy) expect(applyEdits(one.old, one.sequence)).toBe(one.new.residues);
    }),
    { numRuns: 80 },
  );
});
