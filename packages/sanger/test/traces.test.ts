import { verifyReads } from '@seq/sanger';
import { describe, expect, test } from 'vitest';
import { another, applied, BASES, brief, flip, PLASMID, random, read, SPACING, splice, traced } from './support.js';

const part = (bases: string) => bases.slice(300, 800);
const MUTANT = splice(BASES, 529, 1, 'G');
const blend = (share: number, strand = (bases: string) => bases) =>
  traced([strand(part(BASES)), 1 - share], [strand(part(MUTANT)), share]);

describe('second peaks', () => {
  test.each([0.35, 0.7])('a share of %d is a mixed call, whichever peak is taller and on either strand', (share) => {
    for (const trace of [blend(share), blend(share, flip)]) {
      expect(verifyReads(PLASMID, [trace]).variants).toMatchObject([
        { position: 529, ref: 'A', alt: 'G', mixed: true, confident: true, share },
      ]);
    }
  });

  test('the threshold can be set', () => {
    expect(brief(verifyReads(PLASMID, [blend(0.15)]))).toEqual([]);
    expect(brief(verifyReads(PLASMID, [blend(0.15)], { minShare: 0.1 }))).toEqual(['529 A>G~']);
    expect(brief(verifyReads(PLASMID, [blend(0.35)], { minShare: 0.4 }))).toEqual([]);
  });

  test('just above the threshold it takes both strands', () => {
    expect(brief(verifyReads(PLASMID, [blend(0.22)]))).toEqual(['529 A>G~?']);
    expect(brief(verifyReads(PLASMID, [blend(0.22), blend(0.22, flip)]))).toEqual(['529 A>G~']);
  });

  test('a blob of dye gives no confident call', () => {
    const clean = traced([part(BASES), 1]);
    const T = clean.trace!.T.map((value, sample) => value + Math.round(900 * Math.exp(-(((sample - 80 * SPACING) / 30) ** 2))));
    expect(verifyReads(PLASMID, [clean.with({ trace: clean.trace!.with({ T }) })]).passed).toBe(true);
  });

  test('an ambiguity code without a trace is mixed, and matches the same code', () => {
    const bases = splice(BASES, 529, 1, 'R');
    expect(brief(verifyReads(PLASMID, [read(part(bases))]))).toEqual(['529 A>G~']);
    expect(verifyReads({ residues: part(bases) }, [blend(0.5)]).verdict).toBe('confirmed');
  });

  test('a trace without qualities gets them from its peaks', () => {
    const result = verifyReads(PLASMID, [traced([part(MUTANT), 1]).with({ quality: new Uint8Array(500) })]);
    expect([result.reads[0]!.qualities, ...brief(result)]).toEqual(['estimated', '529 A>G']);
  });
});

describe('overlaid sequences', () => {
  const alleles = {
    'a deletion': splice(BASES, 561, 7),
    'one base more': splice(BASES, 561, 0, 'T'),
    'an insertion': splice(BASES, 561, 0, 'TTGACTCATG'),
  };

  test.each(Object.entries(alleles))('%s in one allele is one mixed variant, from either side', (_, allele) => {
    const forward = traced([part(BASES), 0.6], [part(allele), 0.4]);
    const reverse = traced([flip(BASES).slice(1200, 1700), 0.6], [flip(allele).slice(1200, 1700), 0.4]);
    for (const reads of [[forward], [reverse], [forward, reverse]]) {
      const { variants, interruptions, passed } = verifyReads(PLASMID, reads);
      expect(variants).toMatchObject([{ mixed: true, confident: true, conflict: false, share: 0.4 }]);
      expect(applied(BASES, variants)).toBe(allele);
      expect(interruptions).toMatchObject(reads.map(() => ({ kind: 'heterozygous-indel', confident: true })));
      expect(passed).toBe(false);
    }
  });

  test('an inserted base with a rival peak leaves the allele doubtful, and the overlay confident', () => {
    const [one, other] = [...'ACGT']
      .filter((base) => base !== BASES[563])
      .map((base) => splice(BASES, 561, 0, `TTG${base}CTCATG`));
    const result = verifyReads(PLASMID, [traced([part(BASES), 0.6], [part(one!), 0.22], [part(other!), 0.18])]);
    expect(result.variants).toMatchObject([{ confident: false, doubt: expect.stringContaining('its length is sure') }]);
    expect(result).toMatchObject({ verdict: 'differs', interruptions: [{ kind: 'heterozygous-indel', confident: true }] });
  });

  test('an overlay before the clean part is a doubtful mixture, on either strand', () => {
    const places = [part(BASES), flip(part(BASES))].map((bases) => {
      const result = verifyReads(PLASMID, [
        traced([bases, 0.6], [bases.slice(0, 150).replace(/./g, another) + bases.slice(150), 0.4]),
      ]);
      expect(result).toMatchObject({ variants: [], interruptions: [{ kind: 'mixture', confident: false }] });
      return result.interruptions.map(({ position, direction }) => [position, direction]);
    });
    expect(places).toEqual([[[450, -1]], [[651, 1]]]);
  });

  test('two alleles that both differ are both named', () => {
    const [one, other] = [splice(BASES, 561, 7), splice(BASES, 561, 2)];
    const { variants } = verifyReads(PLASMID, [traced([part(one), 0.55], [part(other), 0.45])]);
    expect(variants.map((variant) => applied(BASES, [variant])).sort()).toEqual([one, other].sort());
  });

  test.each([
    ['three alleles', [splice(BASES, 561, 7), splice(BASES, 561, 2)]],
    ['another insert', [BASES.slice(0, 560) + random(400, 8)]],
    ['another guide of 20 bases', [splice(BASES, 561, 20, flip(BASES.slice(560, 580)))]],
  ])('%s make a mixture, with its start and no substitutions', (_, others) => {
    const trace = traced([part(BASES), 0.45], ...others.map((bases): [string, number] => [part(bases), 0.55 / others.length]));
    const { variants, interruptions, features } = verifyReads(PLASMID, [trace]);
    expect(variants).toEqual([]);
    expect(interruptions).toMatchObject([{ kind: 'mixture', confident: true, direction: 1 }]);
    expect(Math.abs(interruptions[0]!.position - 561)).toBeLessThan(4);
    expect(features[1]!.status).toBe('differs');
  });

  test('slippage on a long run is doubtful, and a clean read from the other side overrules it', () => {
    const reference = splice(BASES, 561, 0, 'T'.repeat(12));
    const slipped = traced([part(reference), 0.7], [part(splice(reference, 561, 1)), 0.3]);
    expect(verifyReads({ residues: reference }, [slipped]).variants).toMatchObject([
      { confident: false, doubt: expect.stringContaining('slipped') },
    ]);
    expect(verifyReads({ residues: reference }, [slipped, traced([flip(part(reference)), 1])])).toMatchObject({
      variants: [],
      interruptions: [],
    });
  });

  test('two templates from the start are named as such', () => {
    const { reads } = verifyReads(PLASMID, [traced([part(BASES), 0.6], [random(500, 4), 0.4])]);
    expect(reads).toMatchObject([{ placed: false, problem: 'mixed' }]);
  });

  test('a faint background does not hide a difference', () => {
    expect(brief(verifyReads(PLASMID, [traced([part(MUTANT), 0.83], [random(500, 4), 0.17])]))).toEqual(['529 A>G']);
  });
});
