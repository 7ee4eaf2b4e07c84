import { assembleReads, correctedReferences, verifyReads } from '@seq/sanger';
import { describe, expect, test } from 'vitest';
import { BASES, flip, PLASMID, random, read, splice, substitute, traced } from './support.js';

describe('the corrected reference', () => {
  test('has the confident differences, its own letter case, and features that follow', () => {
    const clone = splice(BASES, 490, 0, 'GGATCC');
    const doubtful = read(substitute(clone, 700).slice(300, 900), (call) => (call === 400 ? 11 : undefined));
    const [corrected] = correctedReferences(verifyReads(PLASMID.with({ residues: BASES.toLowerCase() }), [doubtful]));
    expect(corrected!.residues).toBe(clone.toLowerCase());
    expect(corrected!.features.map(({ start, end }) => `${start}..${end}`)).toEqual(['421..480', '507..806', '1207..1506']);
  });

  test('has an ambiguity code for a mixed call', () => {
    const trace = traced([BASES.slice(300, 800), 0.5], [splice(BASES, 529, 1, 'G').slice(300, 800), 0.5]);
    expect(correctedReferences(verifyReads(PLASMID, [trace]))[0]!.residues).toBe(splice(BASES, 529, 1, 'R'));
  });
});

describe('a contig', () => {
  const [forward, reverse] = [BASES.slice(0, 500), flip(BASES.slice(300, 800))];

  test('joins trimmed reads on the strand of the first, and adds up their qualities', () => {
    const contig = assembleReads([read(random(30, 2) + forward, (call) => (call <= 30 ? 4 : 40)), read(reverse, () => 40)]);
    expect(contig.residues).toBe(BASES.slice(0, 800));
    expect([100, 400, 700].map((at) => contig.quality![at])).toEqual([40, 80, 40]);
  });

  test('takes the better call where reads disagree, with a lower quality', () => {
    const faulty = read(splice(substitute(forward, 350), 420, 0, 'T'), (call) => (call === 350 || call === 420 ? 12 : undefined));
    const contig = assembleReads([faulty, read(reverse)]);
    expect(contig.residues).toBe(BASES.slice(0, 800));
    expect(contig.quality![349]).toBe(38);
  });

  test('warns of a read that it leaves out, and takes the others in any order', () => {
    const warnings: string[] = [];
    const reads = [random(300, 6), forward, BASES.slice(700, 1200), reverse].map((bases) => read(bases));
    expect(assembleReads(reads, { onWarning: ({ reason }) => warnings.push(reason) }).residues).toBe(BASES.slice(0, 1200));
    expect(warnings).toEqual(['read 1 is left out: it does not overlap the others']);
  });

  test('is refused if the reads share nothing, or only a repeat', () => {
    for (const other of [random(500, 7), random(200, 7) + forward.slice(200, 300) + random(200, 8)])
      expect(() => assembleReads([read(forward), read(other)])).toThrow(/found no overlap among 2 good reads/);
  });
});
