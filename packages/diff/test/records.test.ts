import type { Annotations, SeqRecord } from '@seq/core';
import { diffFiles, diffRecords } from '@seq/diff';
import { describe, expect, test } from 'vitest';
import { DNA, feature, flip, mutate, random, record, statuses, turn } from './support.js';

describe('the header', () => {
  const header = (older: Annotations, newer: Annotations) =>
    diffRecords(record(DNA, [], { annotations: older }), record(DNA, [], { annotations: newer })).header;
  const paper = { number: 1, title: 'A plasmid', consortium: 'Example data', journal: 'Unpublished' };
  const other = { number: 2, title: 'Direct Submission', consortium: 'Example data' };

  test('is reported field by field', () => {
    expect(
      header(
        { version: 1, taxonomy: ['Bacteria', 'Old'], other: [['PROJECT', 'x']] },
        { version: 2, taxonomy: ['Bacteria', 'New'] },
      ),
    ).toEqual([
      { field: 'version', lost: ['1'], gained: ['2'] },
      { field: 'taxonomy', lost: ['Old'], gained: ['New'] },
      { field: 'PROJECT', lost: ['x'], gained: [] },
    ]);
  });

  test('may be rewrapped, reordered and renumbered', () => {
    const older = {
      comments: ['One thing and\nanother. See http://example.org/\nlong.', 'Second.'],
      keywords: ['a', 'b'],
      references: [paper, other],
    };
    const newer = {
      comments: ['Second.', 'One thing\nand another.\nSee http://example.org/long.'],
      keywords: ['b', 'a'],
      references: [
        { ...other, number: 1 },
        { ...paper, number: 2 },
      ],
    };
    expect(header(older, newer)).toEqual([]);
  });

  test('shows only the sentence or row of a comment that changed', () => {
    expect(
      header(
        { comments: ['Kept as is. Old\nwords.\nGenes :: 5\ntRNAs :: 2'] },
        { comments: ['Kept as is. New words.\nGenes :: 6\ntRNAs :: 2'] },
      ),
    ).toEqual([{ field: 'comments', lost: ['Old words.', 'Genes :: 5'], gained: ['New words.', 'Genes :: 6'] }]);
  });

  test('tells a reworded reference from one that came or went', () => {
    expect(header({ references: [paper, other] }, { references: [{ ...paper, journal: 'In press' }] })).toEqual([
      { field: 'references', lost: ['A plasmid; Unpublished; Example data'], gained: ['A plasmid; In press; Example data'] },
      { field: 'references', lost: ['Direct Submission; Example data'], gained: [] },
    ]);
  });

  test('notices other quality scores, and can be ignored', () => {
    const [older, newer] = [
      [1, 2],
      [2, 1],
    ].map((quality) => record('AC', [], { quality }));
    expect(diffRecords(older!, newer!).header).toMatchObject([{ field: 'quality' }]);
    expect(diffRecords(older!, newer!, { ignoreHeader: true }).identical).toBe(true);
  });
});

test('a feature table without residues is compared by its coordinates', () => {
  const genes = [feature('gene', '1..90')];
  const diff = diffRecords(record(DNA, genes), record('', genes));
  expect([diff.sequence.compared, statuses(diff)]).toEqual([false, ['unchanged']]);
});

describe('records of two files', () => {
  const contig = (id: string, seed: number, accession?: string) => record(random(800, seed), [], { id, accession });
  const pairs = (olds: SeqRecord[], news: SeqRecord[]) =>
    diffFiles(olds, news).records.map((pair) => `${pair.old}>${pair.new} ${pair.pairedBy}`);

  test('pair by accession, name or sequence, and the rest are lost or gained', () => {
    const olds = [contig('a', 1, 'X1'), contig('b', 2), contig('c', 3), contig('d', 4), contig('X5.1', 5), contig('f', 6, 'X6')];
    const heir = contig('h', 16, 'Y1').with({ annotations: { secondaryAccessions: ['X6'] } });
    const news = [contig('new', 10), contig('renamed', 3), contig('b', 12), contig('z', 11, 'X1'), contig('e', 15, 'X5'), heir];
    expect(pairs(olds, news)).toEqual([
      '0>3 accession',
      '1>2 name',
      '2>1 sequence',
      '3>null undefined',
      '4>4 accession',
      '5>5 accession',
      'null>0 undefined',
    ]);
  });

  test('pair by sequence after an edit, a flip and a turn', () => {
    const edited = record(flip(turn(mutate(random(800, 1), 50), 300)), [], { id: 'y' });
    expect(pairs([contig('a', 1), contig('b', 2)], [contig('x', 3), edited])[0]).toBe('0>1 sequence');
  });

  test('that share a name pair by sequence, and their order is no change', () => {
    const [a, b] = [contig('Exported', 1), contig('Exported', 2)];
    expect(pairs([a, b], [b, a])).toEqual(['0>1 name', '1>0 name']);
    expect(diffFiles([a, b], [b, a]).identical).toBe(true);
  });

  test('pair whatever they are if each file holds one', () => {
    expect(pairs([contig('a', 1)], [contig('b', 2)])).toEqual(['0>0 only']);
  });

  test('a record with no partner gains all its features', () => {
    const diff = diffFiles([], [record(DNA, [feature('gene', '1..9')])]);
    expect([diff.identical, statuses(diff.records[0]!.diff), diffFiles([], []).identical]).toEqual([false, ['gained'], true]);
  });
});
