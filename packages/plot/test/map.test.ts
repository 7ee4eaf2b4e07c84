import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffMap, featureMap, featureName } from '../src/index.js';
import { runsOf } from '../src/map/runs.js';
import { elements, expectSound, faults, feature, record, shapesOf, texts } from './support.js';

test('the check for collisions finds level and turned ones', () => {
  const svg = (second: string) =>
    `<svg width="99" height="99"><text x="10" y="50">first</text><text ${second}>second</text></svg>`;
  expect(faults(svg('x="12" y="55"'))).toHaveLength(1);
  expect(faults(svg('x="15" y="25"'))).toHaveLength(0);
  expect(faults(svg('x="15" y="25" transform="rotate(90 15 25)"'))).toHaveLength(1);
});

const unit = fc.integer({ min: 0, max: 1000 }).map((value) => value / 1000);
const features = fc.record({
  at: fc.oneof(unit, fc.constantFrom(0, 0.25, 0.5, 1)),
  size: unit,
  type: fc.constantFrom('CDS', 'tRNA', 'promoter', 'Region', 'a very long type of feature indeed'),
  isReverse: fc.boolean(),
  name: fc.oneof(fc.string({ maxLength: 70, size: 'max' }), fc.constantFrom('ori', 'WWWWWWWW', '遺伝子')),
});
const records = fc
  .record({
    length: fc.constantFrom(1, 30, 3000, 150_000, 5_000_000),
    alphabet: fc.constantFrom('dna', 'dna', 'protein'),
    all: fc.oneof(fc.array(features, { maxLength: 70, size: 'max' }), fc.array(features, { maxLength: 300, size: 'max' })),
  })
  .map(({ length, alphabet, all }) => {
    const placed = all.map(({ at, size, type, isReverse, name }) => {
      const start = Math.max(1, Math.round(at * length));
      const range = `${start}..${Math.min(length, start + Math.round(size ** 6 * length))}`;
      return feature(type, isReverse ? `complement(${range})` : range, name);
    });
    return record(length, placed, { alphabet });
  });
const widths = fc.constantFrom(480, 960, 1600);

test.each(['circular', 'linear'] as const)('labels on a %s map never collide or leave it', (shape) => {
  fc.assert(
    fc.property(records, widths, (one, width) => expectSound(featureMap(one, { shape, width }))),
    { numRuns: 60, endOnFailure: true },
  );
});

test('labels on a diff never collide or leave it', () => {
  const check = fc.property(records, widths, (one, width) => {
    const matches = one.features.map(
      (_, index) => ({ old: index, new: index, status: index % 3 ? 'changed' : 'shifted' }) as const,
    );
    expectSound(diffMap(one, one, matches, { width }));
  });
  fc.assert(check, { numRuns: 40, endOnFailure: true });
});

test.each(['circular', 'linear'] as const)('a %s genome stays small, and says how many labels it leaves out', (shape) => {
  const genes = Array.from({ length: 20_000 }, (_, index) =>
    feature('CDS', `${index * 1000 + 1}..${index * 1000 + 900}`, `g${index}`),
  );
  const svg = featureMap(record(20_000_000, genes), { shape });
  const labelled = texts(svg).filter((text) => /^g\d+$/.test(text)).length;
  expectSound(svg);
  expect(labelled).toBeGreaterThan(40);
  expect(texts(svg)).toContain(`No room for ${(20_000 - labelled).toLocaleString('en')} labels.`);
  expect(svg.length).toBeLessThan(400_000);
});

test.each([
  [
    'join(10..20,31..40)',
    true,
    [
      [
        [9, 20],
        [30, 40],
      ],
    ],
  ],
  ['join(91..100,1..10)', true, [[[90, 110]]]],
  ['join(91..100,1..10)', false, [[[90, 100]], [[0, 10]]]],
  [
    'complement(join(81..90,6..10))',
    true,
    [
      [
        [-20, -10],
        [5, 10],
      ],
    ],
  ],
  ['join(complement(11..20),51..60)', true, [[[10, 20]], [[50, 60]]]],
  ['join(J00194.1:1..9,95..200,300..400)', false, [[[94, 100]]]],
  ['5^6', false, [[[5, 5]]]],
])('%s is drawn as these stretches (on a circle: %s)', (location, wraps, blocks) => {
  expect(runsOf(feature('CDS', location), 100, wraps).map((run) => run.blocks)).toEqual(blocks);
});

test('an arrow points along its strand, at its place on the scale', () => {
  const svg = featureMap(record(912, [feature('CDS', '101..200', 'ahead'), feature('CDS', 'complement(301..400)', 'back')]));
  const xs = (name: string) =>
    shapesOf(svg, name)[0]!
      .match(/(?<=[ML])[\d.]+/g)!
      .map(Number);
  expect([xs('ahead'), xs('back')]).toEqual([
    [124, 216, 224, 216, 124],
    [424, 332, 324, 332, 424],
  ]);
});

test('a feature across the origin is one arrow on a circle and two on a line', () => {
  const plasmid = record(3000, [feature('CDS', 'join(2801..3000,1..200)', 'across')], { circular: true });
  expect(shapesOf(featureMap(plasmid), 'across')).toHaveLength(1);
  expect(shapesOf(featureMap(plasmid, { shape: 'linear' }), 'across')).toHaveLength(2);
});

test('a gene yields to its CDS and lends it its name; source is drawn only on request', () => {
  const one = record(900, [
    feature('source', '1..900'),
    feature('gene', '1..300', 'abc'),
    feature('CDS', '1..300'),
    feature('CDS', 'X1.1:1..9'),
  ]);
  const tooltips = (options = {}) => elements(featureMap(one, options), 'title').map(({ text }) => text);
  expect(tooltips()).toEqual(['CDS · abc · 1..300']);
  expect(tooltips({ types: ['SOURCE'] })).toEqual(['source · 1..900']);
  expect(tooltips({ range: { start: 301, end: 900 } })).toEqual([]);
  expect(texts(featureMap(one)).at(-1)).toMatch(/Not drawn.*1 feature/);
});

test.each([
  [{ range: { start: 5, end: 901 } }, 'out-of-range'],
  [{ range: { start: 5, end: 9 }, shape: 'circular' }, 'invalid-argument'],
  [{ width: 10 }, 'invalid-argument'],
  [{ theme: '"><script>' }, 'invalid-argument'],
])('%j is refused', (options, code) => {
  expect(() => featureMap(record(900, []), options as never)).toThrow(expect.objectContaining({ code }));
});

test('a diff shows old above new, each status by sign and colour, and a ribbon for each match', () => {
  const older = record(912, [
    feature('CDS', '1..100', 'kept'),
    feature('CDS', '201..300', 'gone'),
    feature('CDS', '401..500', 'edited'),
  ]);
  const newer = record(912, [
    feature('CDS', '51..150', 'kept'),
    feature('CDS', '401..600', 'edited'),
    feature('CDS', '701..800', 'fresh'),
  ]);
  const svg = diffMap(older, newer, [
    { old: 0, new: 0, status: 'shifted' },
    { old: 1, new: null, status: 'lost' },
    { old: 2, new: 1, status: 'changed' },
    { old: null, new: 2, status: 'gained' },
  ]);
  const heightOf = (name: string) => Number(elements(svg, 'text').find(({ text }) => text === name)!.y);
  expect(heightOf('− gone')).toBeLessThan(heightOf('+ fresh'));
  const paths = elements(svg, 'path');
  expect(new Set(paths.filter((one) => one.stroke && one.fill !== 'none').map(({ fill }) => fill)).size).toBe(4);
  const ribbons = paths.flatMap(({ d }) => /^M(\d+) .* (\d+) \d+H(\d+)C.* (\d+) \d+z$/.exec(d!)?.slice(1).join() ?? []);
  expect(ribbons).toEqual(['24,74,174,124', '424,424,624,524']);
  const partial = elements(diffMap(older, newer, [{ old: 2, new: 1, status: 'changed' }]), 'text').map(({ text }) => text);
  expect(partial.filter((text) => /kept|gone|edited|fresh/.test(text!))).toEqual(['Δ edited', 'Δ edited']);
  expect(() => diffMap(older, newer, [{ old: 3, new: null, status: 'lost' }])).toThrow(/no feature 3/);
});

test.each([
  ['CDS', { product: 'hypothetical protein', locus_tag: 'b1' }, 'b1'],
  ['CDS', { gene: 'bla', label: '"AmpR' }, 'AmpR'],
  ['regulatory', { gene: 'bla', regulatory_class: 'minus_10_signal' }, 'minus 10 signal'],
  ['intron', { gene: 'nucB' }, 'nucB intron'],
  ['CONFLICT', { note: 'E -> F (in Ref. 1; X)' }, 'E -> F'],
  ['misc_feature', { note: 'Geneious type: motif; more' }, 'motif'],
])('a %s with %j is called %s', (type, qualifiers, name) => {
  expect(featureName(feature(type, '1..9').with({ qualifiers: Object.entries(qualifiers) }))).toBe(name);
});
