import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatLocation } from '../src/location/format.js';
import { locationFromParts } from '../src/location/from-parts.js';
import { Feature, locationParts, recordFromJSON, SeqRecord } from '../src/index.js';

const coded = (code: string, text: string) => expect.objectContaining({ code, message: expect.stringContaining(text) });
const make = (fields: object) => new Feature({ type: 'gene', location: '1..9', ...fields });
const circle = new SeqRecord({ residues: 'ACGGTCATTG'.repeat(10), circular: true });

describe('start, end and strand', () => {
  it.each([
    ['5..9', 5, 9, 1],
    ['complement(<5..>9)', 5, 9, -1],
    ['7', 7, 7, 1],
    ['join(1..5,5..20)', 1, 20, 1],
    ['join(90..100,1..5)', 90, 5, 1],
    ['join(70..80,90..95,4..5,8..9)', 70, 9, 1],
    ['complement(join(90..100,1..5))', 90, 5, -1],
    ['join(complement(1..5),complement(90..100))', 90, 5, -1],
    ['join(60..100,1..70)', 1, 100, 1],
    ['join(60..70,40..50,20..30)', 20, 70, 1],
    ['join(complement(60..70),20..30)', 20, 70, 0],
    ['bond(50,10)', 10, 50, 1],
    ['5^6', 5, 6, 1],
    ['100^1', 100, 1, 1],
    ['join(X1.1:500..600,5..9)', 5, 9, 1],
    ['X1.1:500..600', 0, 0, 1],
    ['?..?', 0, 0, 0],
  ])('of %s', (location, start, end, strand) => {
    expect(make({ location })).toMatchObject({ start, end, strand });
  });

  it('give back the stretch that a location was built from, anywhere on a circle', () => {
    const position = fc.integer({ min: 1, max: 100 });
    const property = fc.property(position, position, fc.constantFrom(1, -1), (start, end, strand) => {
      const feature = make({ location: locationFromParts({ start, end, strand }, circle) });
      expect(feature).toMatchObject({ start, end, strand });
      const part = circle.truncate(start, end);
      expect(circle.extract(feature).residues).toBe((strand > 0 ? part : part.reverseComplement()).residues);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('cannot be changed one at a time', () => {
    expect(() => make({}).with({ start: 3 } as never)).toThrow(coded('invalid-argument', '{ location: { start'));
  });
});

describe('a location from plain parts', () => {
  it.each(['5..9', 'complement(join(<1..5,9..>12))', 'join(complement(20..30),4,X1.1:5..9)'])('rebuilds %s', (location) => {
    expect(formatLocation(make({ location: make({ location }).parts }).location)).toBe(location);
  });

  it.each([
    [{ start: 0, end: 9 }, 'count from 1'],
    [{ start: 9, end: 2 }, 'locationFromParts'],
    [{ from: 1, to: 9 }, '{ start: 1, end: 9'],
    [{ start: 1, end: 9, strand: '-' }, 'strand: -1'],
    [[1, 9], '{ start: 1, end: 9'],
    [[], 'at least one'],
    [null, 'found null'],
    ['1-9', 'write a range as 1..9'],
    ['join(1..5,20-30)', 'write a range as 20..30'],
  ])('refuses %j', (location, text) => {
    expect(() => make({ location })).toThrow(coded('invalid-location', text));
  });

  it('is checked against its record', () => {
    expect(() => locationFromParts({ start: 5, end: 101 }, circle)).toThrow(coded('out-of-range', '1..100'));
    expect(() => locationFromParts({ start: 9, end: 5 }, { length: 100 })).toThrow(coded('invalid-location', 'after the end'));
  });
});

describe('other shapes from plain JavaScript', () => {
  it('work where their meaning is clear', () => {
    const qualifiers = { gene: 'x', number: 0, pseudo: true, partial: false, note: undefined, db_xref: ['a', 'b'] };
    expect(make({ qualifiers }).qualifiers.map(String)).toEqual(['gene,x', 'number,0', 'pseudo,', 'db_xref,a', 'db_xref,b']);
    expect(make({ qualifiers }).get('pseudo')).toBeNull();
    expect(make({ qualifiers: new Map([['gene', 'x']]) }).qualifiers).toEqual([['gene', 'x']]);
    expect(
      make({})
        .withQualifier('codon_start', 2 as never)
        .get('codon_start'),
    ).toBe('2');
    expect(new SeqRecord({ id: 7 as never, residues: 'A' }).id).toBe('7');
  });

  it.each<[() => unknown, string]>([
    [() => make({ qualifiers: ['gene', 'x'] }), "{ gene: 'bla' }"],
    [() => make({ qualifiers: [{ name: 'gene', value: 'x' }] }), "{ gene: 'bla' }"],
    [() => make({ qualifiers: { gene: {} } }), 'the qualifier gene'],
    [() => new Feature({ type: 'CDS', start: 1, end: 9 } as never), 'location: { start'],
    [() => new Feature(undefined as never), "type: 'CDS'"],
    [() => new SeqRecord('ACGT' as never), "residues: 'ACGT'"],
    [() => new SeqRecord(undefined as never), "residues: 'ACGT'"],
    [() => circle.with({ circular: 'linear' as never }), 'true or false'],
    [() => circle.with({ features: make({}) as never }), 'as an array'],
    [() => circle.with({ features: [make({}), { type: 'gene' } as never] }), 'new Feature('],
    [() => circle.with({ annotations: { comments: 'text' as never } }), 'comments as an array'],
    [() => circle.with({ residues: 'AC', quality: '55' as never }), '[40, 38]'],
    [() => circle.extract('1..9' as never), 'a Feature'],
    [() => formatLocation({ start: 1, end: 9 } as never), 'locationFromParts()'],
    [() => locationParts('1..9' as never), 'parseLocation()'],
    [() => recordFromJSON('{}' as never), 'plain data'],
  ])('otherwise get an error that shows the right one: %s', (run, text) => {
    expect(run).toThrow(coded('invalid-argument', text));
  });
});
