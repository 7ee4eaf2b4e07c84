import { expect, test } from 'vitest';
import { geneModel } from '../src/genes/index.js';
import { Feature } from '../src/index.js';

/** Each line is a key, a location and qualifiers. */
const featuresOf = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => {
      const [type, location, ...pairs] = line.trim().split(' ');
      return new Feature({
        type: type!,
        location: location!,
        qualifiers: pairs.map((pair) => pair.split('=') as [string, string]),
      });
    });

const outline = (text: string) =>
  geneModel({ features: featuresOf(text) }).genes.map(
    ({ id, transcripts }) =>
      `${id}: ${transcripts.map((one) => `${one.id ?? '-'}/${one.cds?.get('protein_id') ?? '-'}`).join(' ')}`,
  );

test('a CDS goes with the transcript whose splice sites it shares', () => {
  expect(
    outline(`gene 1..90 gene=a
      mRNA 3..90 gene=a transcript_id=whole
      mRNA join(3..24,40..90) gene=a transcript_id=spliced
      CDS join(10..24,40..60) gene=a protein_id=p2
      CDS 10..45 gene=a protein_id=p1
      CDS join(10..21,40..60) gene=a protein_id=p3`),
  ).toEqual(['a: whole/p1 spliced/p2 -/p3']);
});

test('a CDS that fits two transcripts leaves the one that another needs', () => {
  expect(
    outline(`mRNA complement(join(1..30,40..60,70..90)) gene=a transcript_id=t1
      mRNA complement(join(1..30,40..65)) gene=a transcript_id=t2
      CDS complement(join(10..30,40..48)) gene=a protein_id=short
      CDS complement(join(10..30,40..60,70..75)) gene=a protein_id=long`),
  ).toEqual(['a: t1/long t2/short']);
});

test('a frameshift is no splice site, and copies of a gene stay apart', () => {
  expect(
    outline(`mRNA 1..90 gene=a transcript_id=t
      CDS join(10..30,30..59) gene=a protein_id=p
      CDS 200..259 gene=a protein_id=q`),
  ).toEqual(['a: t/p', 'a: -/q']);
});

test('Derives_from names the gene of a CDS in an operon', () => {
  expect(
    outline(`gene 1..40 ID=g1
      gene 50..90 ID=g2
      mRNA 1..90 ID=t Parent=g1 Parent=g2
      CDS 4..33 Parent=t Derives_from=g1 protein_id=p1
      CDS 54..83 Parent=t Derives_from=g2 protein_id=p2`),
  ).toEqual(['g1: t/p1', 'g2: t/p2']);
});

test('children of an ID that is used twice go with the feature around them', () => {
  expect(
    outline(`gene 1..40 ID=x locus_tag=first
      gene 51..90 ID=x locus_tag=second
      mRNA 1..40 ID=x Parent=x
      mRNA 51..90 ID=x Parent=x
      CDS 4..33 Parent=x protein_id=p1
      CDS 54..83 Parent=x protein_id=p2`),
  ).toEqual(['first: x/p1', 'second: x/p2']);
});

test('a trans-spliced transcript keeps its strands, and has its UTRs', () => {
  const features = featuresOf(`gene join(complement(70..90),10..40) gene=a
    mRNA join(complement(70..90),10..40) gene=a
    CDS join(complement(70..84),10..30) gene=a`);
  const model = geneModel({ features });
  const [transcript] = model.transcriptsOf(features[2]!);
  expect(transcript!.exons.map(({ strand }) => strand)).toEqual([-1, 1]);
  expect(transcript!.fivePrimeUtr).toMatchObject([{ start: 85, end: 90, strand: -1 }]);
  expect(transcript!.threePrimeUtr).toMatchObject([{ start: 31, end: 40, strand: 1 }]);
  expect(model.geneOf(features[2]!)!.feature).toBe(features[0]);
  expect(model.parentsOf(features[2]!)).toEqual([features[1]]);
  expect(model.childrenOf(features[0]!)).toEqual([features[1]]);
});

test('a nameless CDS in an intron is not given to the gene around it, and parents in a circle end', () => {
  expect(outline('gene 1..90 gene=a\nCDS 30..50 protein_id=p')).toEqual(['a: ', 'undefined: -/p']);
  expect(outline('mRNA 1..9 ID=a Parent=b\nmRNA 1..9 ID=b Parent=a')).toEqual(['undefined: a/-', 'undefined: b/-']);
});

test.each(['geneID', 'Parent'])('RNAs that have no gene feature are one gene by their %s', (name) => {
  expect(outline(`mRNA 1..9 ID=a ${name}=g\nmRNA 21..29 ID=b ${name}=g\nmRNA 1..9 ID=c ${name}=h`)).toEqual([
    'g: a/- b/-',
    'h: c/-',
  ]);
});
