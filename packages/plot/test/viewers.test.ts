import { Feature, formatLocation, SeqRecord } from '@seq/core';
import { describe, expect, test } from 'vitest';
import { fromOpenVectorEditor, type OveAnnotation, toOpenVectorEditor, toSeqViz } from '../src/index.js';

const at = (location: string, type = 'CDS', qualifiers = {}) => new Feature({ type, location, qualifiers });
const circle = (...features: Feature[]) =>
  new SeqRecord({ id: 'p', residues: 'ATGAAACCCG'.repeat(10), circular: true, features });
const locations = ({ features }: SeqRecord) => features.map(({ location }) => formatLocation(location));
const spans = (ranges: { start: number; end: number; direction?: number }[]) =>
  ranges.map(({ start, end, direction }) => [start, end, direction].join()).join(' ');

describe('SeqViz', () => {
  test.each([
    ['1..9', '0,9,1', '0,9,1'],
    ['complement(91..100)', '90,100,-1', '91,100,-1'],
    ['join(1..4,5..9)', '0,9,1', '0,9,1'],
    ['join(1..4,11..18)', '0,4,1 10,18,1', '0,3,1 12,18,1'],
    ['complement(join(1..8,11..14))', '10,14,-1 0,8,-1', '11,14,-1 0,6,-1'],
    ['join(96..100,1..4)', '95,4,1', '95,104,1'],
    ['complement(join(96..100,1..4))', '95,4,-1', '95,104,-1'],
    ['join(11..100,1..10)', '10,100,1 0,10,1', '10,109,1'],
    ['join(X1.1:1..4,11..15)', '10,15,1', ''],
  ])('gets a CDS at %s', (location, annotations, translations) => {
    const data = toSeqViz(circle(at(location)));
    expect([spans(data.annotations), spans(data.translations)]).toEqual([annotations, translations]);
  });

  test('gets primers apart, indices that lead to the feature, and no translation that it would get wrong', () => {
    const features = [
      at('1..100', 'source'),
      at('complement(5..9)', 'primer_bind', { label: 'rev', color: 'red' }),
      at('1..9', 'CDS', { transl_table: 2 }),
    ];
    expect(toSeqViz(circle(...features))).toMatchObject({
      seqType: 'dna',
      primers: [{ featureIndex: 1, name: 'rev', start: 4, end: 9, direction: -1, color: 'red' }],
      annotations: [{ featureIndex: 2, name: 'CDS' }],
      translations: [],
    });
    expect(spans(toSeqViz(circle(at('<1..10', 'CDS', { codon_start: 2 }))).translations)).toBe('1,10,1');
  });
});

describe('Open Vector Editor', () => {
  const awkward = [
    '5..9',
    'complement(join(1..8,11..14))',
    'join(96..100,1..4)',
    'complement(join(80..90,96..100,1..4))',
    'join(1..10,10..20)',
    'join(complement(40..50),5..9)',
  ];

  test('gets ranges from 0, with joins along the plus strand', () => {
    const { features } = toOpenVectorEditor(circle(at(awkward[3]!, 'CDS', { label: 'x', note: ['a', 'b'], pseudo: true })));
    expect(features).toMatchObject([{ name: 'x', start: 79, end: 3, strand: -1, forward: false }]);
    expect(features![0]!.locations).toEqual([
      { start: 79, end: 89 },
      { start: 95, end: 3 },
    ]);
    expect(features![0]!.notes).toEqual({ note: ['a', 'b'], pseudo: [true] });
  });

  test('gives locations back without the original', () => {
    const record = circle(...awkward.slice(0, 5).map((location) => at(location, 'gene', { label: 'a', pseudo: true })));
    const back = fromOpenVectorEditor(toOpenVectorEditor(record));
    expect(locations(back)).toEqual(locations(record));
    expect(back.features[0]!.qualifiers.map(String).sort()).toEqual(['label,a', 'pseudo,']);
  });

  test('gives an unedited record back exactly, though it changes unknown types', () => {
    const odd = [at('<1..>9', 'my_type'), at('5^6'), at('X1.1:1..9'), at('order(1..3,7..9)'), at('5..9', 'primer_bind')];
    const original = circle(...odd, ...awkward.map((location) => at(location))).with({ annotations: { organism: 'x' } });
    const data = toOpenVectorEditor(original);
    data.features![0]!.type = 'misc_feature';
    const keyed = Object.fromEntries(data.features!.toReversed().map((each) => [each.id, each]));
    expect(fromOpenVectorEditor({ ...data, features: keyed }, { original, strict: true })).toEqual(original);
  });

  test('follows a flip, after which the editor lists parts backwards', () => {
    const original = circle(...[...awkward, '<1..9', 'order(1..3,7..9)', '5^6'].map((location) => at(location)));
    const mirror = ({ start, end }: OveAnnotation) => ({ start: 99 - end, end: 99 - start });
    const data = toOpenVectorEditor(original);
    const features = data.features!.map((each) => ({
      ...each,
      ...mirror(each),
      forward: !each.forward,
      locations: each.locations?.map(mirror),
    }));
    const flipped = original.reverseComplement();
    const back = fromOpenVectorEditor({ ...data, sequence: flipped.residues, features }, { original });
    expect(locations(back)).toEqual(locations(flipped));
  });

  test('follows edits of names, notes, colours and bases, and makes /translation anew', () => {
    const original = circle(at('1..9', 'CDS', { gene: 'a', note: 'old', translation: 'MKP' }), at('20..30', 'gene'));
    const data = toOpenVectorEditor(original);
    const [cds] = data.features as [OveAnnotation];
    const edited = { ...cds, name: 'b', color: '#FF0000', notes: { ...cds.notes, note: ['new'] } };
    const primers = [{ id: 'x7', name: 'fwd', start: 97, end: 2, strand: 1, bases: 'ccgATG' }];
    const back = fromOpenVectorEditor(
      { ...data, sequence: data.sequence!.replace('AAA', 'GAA'), features: [edited], primers },
      { original },
    );
    expect(locations(back)).toEqual(['1..9', 'join(98..100,1..3)']);
    expect(back.features.map(({ type, qualifiers }) => [type, ...qualifiers.map(String)])).toEqual([
      ['CDS', 'gene,a', 'note,new', 'translation,MEP', 'label,b', 'color,#ff0000'],
      ['primer_bind', 'label,fwd', 'note,sequence: ccgATG'],
    ]);
  });

  test('warns of a qualifier whose positions the editor left behind', () => {
    const original = circle(at('1..9', 'tRNA', { anticodon: '(pos:4..6,aa:Phe)' }));
    const data = toOpenVectorEditor(original);
    Object.assign(data.features![0]!, { start: 10, end: 18 });
    expect(() => fromOpenVectorEditor(data, { original, strict: true })).toThrow('/anticodon is removed');
  });

  test('counts three positions for each residue of a protein', () => {
    const protein = new SeqRecord({ residues: 'MKLEE', features: [at('2..3', 'Site')] });
    const data = toOpenVectorEditor(protein);
    expect(data).toMatchObject({ isProtein: true, proteinSequence: 'MKLEE', features: [{ start: 3, end: 8 }] });
    expect(fromOpenVectorEditor(data)).toEqual(protein);
  });

  test('refuses what would go wrong in silence', () => {
    expect(() => toOpenVectorEditor(new SeqRecord({ residues: 'AC-GT' }))).toThrow('gaps');
    expect(() => fromOpenVectorEditor({ sequenceData: {} } as never)).toThrow("sequence: 'ACGT'");
    expect(() => fromOpenVectorEditor({ sequence: 'A' }, circle() as never)).toThrow('{ original: record }');
  });
});
