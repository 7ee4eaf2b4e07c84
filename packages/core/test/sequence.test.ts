import { Feature, parseLocation, recordFromJSON, SeqRecord, Sequence, Trace } from '@seq/core';
import { describe, expect, it } from 'vitest';

const coded = (code: string, text = '') => expect.objectContaining({ code, message: expect.stringContaining(text) });
const alphabetOf = (residues: string) => new Sequence({ residues }).alphabet;

describe('Sequence', () => {
  const names = { id: 'frag', description: 'a fragment', accession: 'X78121' };
  const sequence = new Sequence({ ...names, residues: 'ATGGGGtggGCG' });

  it('holds its names, and has defaults for them', () => {
    expect(sequence).toMatchObject({ ...names, alphabet: 'dna', circular: false, length: 12 });
    expect({ ...new Sequence({ residues: '' }) }).toEqual({
      id: '',
      description: '',
      accession: 'unknown',
      alphabet: 'unknown',
      circular: false,
      length: 0,
      residues: '',
    });
  });

  it('has a unique id, which is the primary id if there is one', () => {
    expect(sequence.uniqueId).toBe(sequence.uniqueId);
    expect(sequence.with({}).uniqueId).not.toBe(sequence.uniqueId);
    expect(sequence.with({ primaryId: '42' }).uniqueId).toBe('42');
  });

  it('refuses bad residues, alphabets and lengths', () => {
    expect(() => new Sequence({ residues: 'AC1T' })).toThrow(coded('invalid-residue', 'position 3'));
    expect(() => new Sequence({ residues: 'AC', alphabet: 'peptide' })).toThrow(coded('invalid-argument'));
    expect(() => new Sequence({ residues: 'AC', length: 3 })).toThrow(coded('length-mismatch'));
  });

  it('counts from 1 and includes both ends', () => {
    expect([sequence.subseq(1, 2), sequence.subseq(7, 7), sequence.subseq(10, 12)]).toEqual(['AT', 't', 'GCG']);
    expect(sequence.truncate(4, 9)).toEqual(new Sequence({ ...names, residues: 'GGGtgg' }));
  });

  it.each([
    [0, 3],
    [1, 13],
    [1.5, 3],
    [NaN, 3],
    [5, 4],
  ])('refuses %d..%d, giving the values', (start, end) => {
    expect(() => sequence.subseq(start, end)).toThrow(coded('out-of-range', `${start}`));
  });

  it('reads across the origin of a circle, whose parts are linear', () => {
    const circle = sequence.with({ circular: true });
    expect(circle.truncate(11, 2)).toMatchObject({ residues: 'CGAT', circular: false });
    expect(circle.truncate(3, 2)).toMatchObject({ residues: 'GGGGtggGCGAT', circular: true });
  });

  it('gives results of the same class, and leaves the original alone', () => {
    class Mine extends Sequence {}
    const mine = Object.freeze(new Mine({ residues: 'AAC' }));
    expect(mine.reverseComplement()).toBeInstanceOf(Mine);
    expect(mine.truncate(1, 2)).toBeInstanceOf(Mine);
    expect(sequence.reverseComplement()).toMatchObject({ ...names, residues: 'CGCccaCCCCAT' });
  });

  it('complements every IUPAC code, with S and W as their own complements', () => {
    expect(new Sequence({ residues: 'ACGTRYSWKMBDHVN-acgtsw', alphabet: 'dna' }).reverseComplement().residues).toBe(
      'wsacgt-NBDHVKMWSRYACGT',
    );
  });

  it('pairs A with U in RNA, unless the RNA is spelled with T', () => {
    const flip = (residues: string, alphabet?) => new Sequence({ residues, alphabet }).reverseComplement().residues;
    expect([flip('AUGu'), flip('AAG', 'rna'), flip('ATG', 'rna'), flip('AUG', 'dna')]).toEqual(['aCAU', 'CUU', 'CAT', 'CAT']);
  });

  it('refuses to flip or translate a protein, or to work without residues', () => {
    const protein = new Sequence({ id: 'p', residues: 'MKLEE' });
    const scaffold = new SeqRecord({ residues: '', length: 500 });
    for (const action of ['reverseComplement', 'translate']) {
      expect(() => protein[action]()).toThrow(coded('wrong-alphabet', '"p"'));
      expect(() => scaffold[action]()).toThrow(coded('no-residues', '500'));
    }
    expect(() => scaffold.truncate(1, 5)).toThrow(coded('no-residues'));
  });
});

describe('guessing the alphabet', () => {
  it.each([
    ['ACGTNNNNNNNNNNNNNNNNRY', 'dna'],
    ['NNNN--NN', 'dna'],
    ['acgu', 'rna'],
    ['MKVLAAGIE', 'protein'],
    ['QQQQQQQQAQQ', 'protein'],
    ['MKKRRSSDDHHA', 'protein'],
    ['----....', 'unknown'],
    ['', 'unknown'],
  ])('calls %j %s', (residues, alphabet) => expect(alphabetOf(residues)).toBe(alphabet));

  it('looks past any number of gaps', () => expect(alphabetOf(`${'.'.repeat(9000)}ACGU`)).toBe('rna'));

  it('takes a stated alphabet over the guess, and keeps it through edits', () => {
    expect(new Sequence({ residues: 'GAGAGAGA', alphabet: 'protein' }).truncate(1, 4).alphabet).toBe('protein');
  });
});

describe('Feature', () => {
  const feature = new Feature({
    type: 'CDS',
    location: 'complement(join(<1..3,7..9))',
    qualifiers: [
      ['db_xref', 'a'],
      ['pseudo', null],
      ['note', ''],
      ['db_xref', 'b'],
    ],
  });

  it('tells a flag from an empty value from an absent one, and keeps repeats', () => {
    expect(['pseudo', 'note', 'gene'].map((name) => [feature.get(name), feature.has(name)])).toEqual([
      [null, true],
      ['', true],
      [undefined, false],
    ]);
    expect(feature.getAll('db_xref')).toEqual(['a', 'b']);
  });

  it('changes a qualifier where it stands', () => {
    expect(feature.withQualifier('db_xref', 'c').qualifiers).toEqual([
      ['db_xref', 'c'],
      ['pseudo', null],
      ['note', ''],
    ]);
    expect(feature.withQualifier('pseudo').has('pseudo')).toBe(false);
    expect(feature.withQualifier('gene', 'x').qualifiers.at(-1)).toEqual(['gene', 'x']);
  });

  it('lists its parts in biological order', () => {
    expect(feature.parts).toMatchObject([
      { start: 7, end: 9, strand: -1 },
      { start: 1, end: 3, strand: -1, partialStart: true },
    ]);
  });
});

describe('SeqRecord', () => {
  const record = new SeqRecord({
    id: 'r',
    residues: 'AAACCCGGTT',
    quality: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10],
    features: [new Feature({ type: 'gene', location: '2..5' })],
    annotations: {
      references: [
        { title: 'all', ranges: [[1, 10]] },
        { title: 'start', ranges: [[1, 3]] },
        { title: 'end', ranges: [[7, 10]] },
      ],
    },
  });
  const at = (text: string, from = record, options?) =>
    from.extract(new Feature({ type: 'misc_feature', location: parseLocation(text) }), options).residues;

  it('extracts parts in written order, each on its strand', () => {
    expect([at('join(9..10,1..2)'), at('complement(join(1..2,7..8))'), at('join(complement(4..5),1)'), at('3^4')]).toEqual([
      'TTAA',
      'CCTT',
      'GGA',
      '',
    ]);
  });

  it('keeps the spelling of an mRNA with T, in a part that has none', () => {
    expect(at('complement(1..3)', record.with({ alphabet: 'rna' }))).toBe('TTT');
  });

  it('needs a resolver for a remote part', () => {
    expect(() => at('join(1..2,J1.1:2..3)')).toThrow(coded('remote-location', 'J1.1'));
    expect(at('join(1..2,J1.1:2..3)', record, { resolve: () => ({ residues: 'CGTC' }) })).toBe('AAGT');
  });

  it('checks its qualities', () => {
    expect(() => record.with({ quality: [1] })).toThrow(coded('length-mismatch'));
    expect(() => new SeqRecord({ residues: 'A', quality: [-1] })).toThrow(coded('invalid-quality'));
  });

  it('survives JSON and structured cloning', () => {
    expect(recordFromJSON(JSON.parse(JSON.stringify(record)))).toEqual(record);
    expect(recordFromJSON(structuredClone(record))).toEqual(record);
  });

  it("carries qualities and references' ranges through a cut and a flip", () => {
    const part = record.truncate(4, 8);
    expect([...part.quality]).toEqual([4, 5, 6, 7, 8]);
    expect(part.annotations.references).toEqual([
      { title: 'all', ranges: [[1, 5]] },
      { title: 'start' },
      { title: 'end', ranges: [[4, 5]] },
    ]);
    expect([...record.with({ circular: true }).truncate(9, 1).quality]).toEqual([9, 10, 1]);
    const flipped = record.reverseComplement();
    expect([...flipped.quality]).toEqual([10, 9, 8, 7, 6, 5, 4, 3, 2, 1]);
    expect(flipped.annotations.references.map(({ ranges }) => ranges)).toEqual([[[1, 10]], [[8, 10]], [[1, 4]]]);
  });

  it('carries the trace', () => {
    const trace = new Trace({ A: [9, 0, 0, 0, 0], C: [0, 0, 9, 0, 0], G: [0, 0, 0, 0, 9], T: [0, 0, 0, 0, 0], peaks: [0, 2, 4] });
    const read = new SeqRecord({ residues: 'ACG', trace });
    expect(read.truncate(2, 3).trace).toEqual(trace.truncate(2, 3));
    expect([...read.reverseComplement().trace.T]).toEqual([0, 0, 0, 0, 9]);
  });

  it('removes a /translation that a cut makes stale, with a warning', () => {
    const cds = (location: string) => new Feature({ type: 'CDS', location, qualifiers: [['translation', 'KP']] });
    const warnings = [];
    const annotated = record.with({ features: [cds('1..6'), cds('4..9')] });
    const { features } = annotated.truncate(2, 10, { onWarning: (warning) => warnings.push(warning) });
    expect(features.map(({ qualifiers }) => qualifiers)).toEqual([[['codon_start', '3']], [['translation', 'KP']]]);
    expect(warnings).toEqual([coded('data-loss', '/translation')]);
    expect(() => annotated.truncate(2, 10, { strict: true })).toThrow(coded('data-loss'));
  });
});

it('a record refuses features that are only plain data, and says what takes them', () => {
  const data = JSON.parse('{ "residues": "ACGT", "features": [{ "type": "gene", "location": "1..2" }] }');
  expect(() => new SeqRecord(data)).toThrow(/recordFromJSON/);
});

it('takes an alphabet in any letter case', () => {
  expect(new Sequence({ residues: 'ACGT', alphabet: 'Protein' as never }).alphabet).toBe('protein');
});

it.each(['join(%)', 'complement(join(%))'])('refuses a %s that is too long for a string', (pattern) => {
  const record = new SeqRecord({ id: 'long', residues: 'ACGT'.repeat(150_000) });
  const feature = new Feature({ type: 'CDS', location: pattern.replace('%', Array(1000).fill('1..600000').join()) });
  expect(() => record.extract(feature)).toThrow(coded('limit-exceeded', '600000000 residues'));
});
