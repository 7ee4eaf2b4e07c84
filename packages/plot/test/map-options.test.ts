import { Feature } from '@seq/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { featureColor, featureMap } from '../src/index.js';
import { elements, expectSound, faults, feature, record, texts } from './support.js';

const SHAPES = ['circular', 'linear'] as const;
const coloured = (qualifiers: Record<string, string>, location = '1..300') => new Feature({ type: 'CDS', location, qualifiers });
const fills = (svg: string) => elements(svg, 'path').flatMap((path) => (path.stroke && path.fill !== 'none' ? path.fill : []));
const genome = record(
  2_000_000,
  Array.from({ length: 2000 }, (_, at) => feature('CDS', `${at * 1000 + 1}..${at * 1000 + 900}`, `g${at}`)),
);
const indices = (svg: string) => new Set([...svg.matchAll(/data-feature="(\d+)"/g)].map(([, index]) => Number(index)));

describe.each(SHAPES)('on a %s map', (shape) => {
  test('arrows carry their index, and that of a gene which they stand for', () => {
    const gene = new Feature({ type: 'gene', location: '1..300', qualifiers: { gene: 'abc' } });
    const one = record(900, [
      feature('source', '1..900'),
      gene,
      gene.with({ type: 'CDS' }),
      feature('promoter', '400..450', 'p'),
    ]);
    const svg = featureMap(one, { shape, selected: [1] });
    expect(elements(svg, 'g').map((group) => [group['data-feature'], group['data-gene']])).toEqual([
      ['2', '1'],
      ['3', undefined],
    ]);
    expect(elements(svg, 'path').filter((path) => path['stroke-width'] === '2.5')).toMatchObject([{ fill: '#56b4e9' }]);
  });

  test('each feature of a genome can be clicked, on request', () => {
    expect(indices(featureMap(genome, { shape })).size).toBeLessThan(200);
    expect(indices(featureMap(genome, { shape, selected: [1999] }))).toContain(1999);
    expect(indices(featureMap(genome, { shape, mergeFeatures: false })).size).toBe(2000);
  });

  test('cuts are labelled or counted, and never collide', () => {
    const sites = fc.array(fc.oneof(fc.integer({ min: 1, max: 3000 }), fc.integer({ min: 400, max: 450 })), {
      maxLength: 150,
      size: 'max',
    });
    const plasmid = record(3000, [feature('CDS', '380..900', 'lacZ')]);
    const property = fc.property(sites, fc.constantFrom(480, 960), (places, width) => {
      const svg = featureMap(plasmid, { shape, width, cutSites: places.map((cutAfter) => ({ enzyme: 'Eco53kI', cutAfter })) });
      const left = Number(/(\d+) cut site/.exec(svg)?.[1] ?? 0);
      expect(elements(svg, 'text').filter((text) => text['data-cut']).length + left).toBe(new Set(places).size);
      expectSound(svg);
    });
    fc.assert(property, { numRuns: 20, seed: 1 });
  });

  test('enzymes that cut at one place share a label', () => {
    const cutSites = ['AvaI', '<b>'].map((enzyme) => ({ enzyme, cutAfter: 1200 }));
    expect(texts(featureMap(record(3000, []), { shape, cutSites }))).toContain('AvaI, <b> (1,200)');
  });

  test.each([
    [1200, 600],
    [600, 900],
    [320, 320],
  ])('a size of %d by %d is filled', (width, height) => {
    const svg = featureMap(record(3000, [feature('CDS', '380..900', 'lacZ')]), { shape, width, height });
    const root = elements(svg, 'svg')[0]!;
    const [x, y, across, down] = root.viewBox!.split(' ').map(Number) as [number, number, number, number];
    expect([root.width, root.height]).toEqual([`${width}`, `${height}`]);
    expect(across / down).toBeCloseTo(width / height, 2);
    expect(across).toBeCloseTo(Math.max(width, 480), -1);
    expect(elements(svg, 'rect')[0]).toMatchObject({ width: `${across}`, height: `${down}` });
    expect([x, y].map((edge) => edge <= 0)).toEqual([true, true]);
    expect(faults(svg).filter((fault) => fault.includes('overlaps'))).toEqual([]);
  });
});

test.each([
  [{ ApEinfo_fwdcolor: '#FF0000', ApEinfo_revcolor: 'green' }, '1..9', '#ff0000'],
  [{ ApEinfo_fwdcolor: '#FF0000', ApEinfo_revcolor: 'steel blue' }, 'complement(1..9)', 'steelblue'],
  [{ ApEinfo_fwdcolor: 'gray50' }, 'complement(1..9)', '#7f7f7f'],
  [{ note: 'color: #ffcc99; direction: RIGHT' }, '1..9', '#ffcc99'],
  [{ note: 'This feature has 2 segments: 1: 1 .. 4 / #ccffcc / signal 2: 5 .. 9 / #000000' }, '1..9', '#ccffcc'],
  [{ color: '255 128 0' }, '1..9', '#ff8000'],
  [{ color: 'url(http://127.0.0.1/x)' }, '1..9', '#56b4e9'],
  [{ color: '3' }, '1..9', '#56b4e9'],
])("the file's colour in %j at %s is %s", (qualifiers, location, colour) => {
  expect(featureColor(coloured(qualifiers, location))).toBe(colour);
});

test("the caller's colours win over the file's, and names stay readable", () => {
  const one = record(900, [coloured({ color: '#000080', label: 'dark' })]);
  expect(fills(featureMap(one))).toEqual(['#000080']);
  expect(elements(featureMap(one), 'text').find(({ text }) => text === 'dark')!.fill).toBe('#ffffff');
  expect(fills(featureMap(one, { fileColors: false }))).toEqual(['#56b4e9']);
  expect(fills(featureMap(one, { colors: { cds: 'Teal' } }))).toEqual(['teal']);
  expect(fills(featureMap(one, { colors: (_, index) => `#00${index}` }))).toEqual(['#000000']);
  expect(() => featureMap(one, { colors: { CDS: 'url(#x)' } })).toThrow('#ff8800');
});

test('a picture can be had with no style', () => {
  expect(featureMap(record(9, []))).toContain('<style');
  expect(featureMap(record(9, []), { inlineStyle: false })).not.toContain('style');
});

test('a clone or parsed JSON draws as its record does, and a list of records is refused', () => {
  const one = record(900, [feature('CDS', 'complement(1..300)', 'abc')]);
  expect(featureMap(structuredClone(one))).toBe(featureMap(one));
  expect(featureMap(JSON.parse(JSON.stringify(one)))).toBe(featureMap(one));
  expect(() => featureMap([one] as never)).toThrow('const [record]');
});

test('a crowded cloning site keeps all its enzymes where labels stand along the radii', () => {
  const spread = Array.from({ length: 40 }, (_, at) => 1000 + at * 45);
  const crowded = Array.from({ length: 24 }, (_, at) => 600 + at * 3);
  const cutSites = [...crowded, ...spread].map((cutAfter) => ({ enzyme: `E${cutAfter}`, cutAfter }));
  const svg = featureMap(record(3000, [feature('CDS', '580..900', 'lacZ')], { circular: true }), {
    cutSites,
    width: 640,
    height: 730,
  });
  expect(svg.match(/data-cut=/g)).toHaveLength(64);
  expectSound(svg);
});

test('in a frame, a circle with short names grows into the room that they leave', () => {
  const plasmid = record(3000, [feature('CDS', '1..1400', 'a'), feature('CDS', '1500..2900', 'b')], { circular: true });
  const radius = (svg: string) => Math.max(...[...svg.matchAll(/A([\d.]+) /g)].map(([, size]) => Number(size)));
  expect(radius(featureMap(plasmid, { width: 640, height: 730 }))).toBeGreaterThan(
    1.4 * radius(featureMap(plasmid, { width: 640 })),
  );
});
