import { Alignment, SeqRecord, Trace } from '@seq/core';
import { expect, test } from 'vitest';
import { alignmentPlot, chromatogram, diffMap, featureMap, picture, picturePage, residueColor } from '../src/index.js';
import { elements, expectSound, feature, record, texts } from './support.js';

function read(residues: string, peaks = Array.from(residues, (_, index) => 10 + 10 * index), more = {}) {
  const channel = (base: string) =>
    Array.from({ length: 20 + 10 * residues.length }, (_, at) => (residues[peaks.indexOf(at)] === base ? 900 : 0));
  const trace = new Trace({ A: channel('A'), C: channel('C'), G: channel('G'), T: channel('T'), peaks });
  return new SeqRecord({ id: 'read', residues, trace, ...more });
}

/** The letters that are placed one by one, in reading order. */
const letters = (svg: string) =>
  elements(svg, 'text')
    .filter((text) => text['font-family'])
    .flatMap(({ x, y, text, fill }) =>
      x!.split(' ').map((at, index) => ({ x: Number(at), y: Number(y), letter: text![index]!, fill })),
    )
    .sort((a, b) => a.y - b.y || a.x - b.x);
const calls = (svg: string) =>
  letters(svg)
    .map(({ letter }) => letter)
    .join('');
const shades = (svg: string) => elements(svg, 'path').filter((one) => one['fill-opacity'] === '.11' && !one.fill);

test('each call stands over the peak of the channel that has its colour', () => {
  const svg = chromatogram(read('GATC'));
  expect(calls(svg)).toBe('GATC');
  for (const { x, fill } of letters(svg)) {
    const curve = elements(svg, 'path').find((one) => one.stroke === fill && one['stroke-linejoin'])!;
    const points = curve.d!.match(/[\d.]+ [\d.]+/g)!.map((point) => point.split(' ').map(Number));
    expect(points.sort((a, b) => a[1]! - b[1]!)[0]![0]).toBeCloseTo(x, 0);
  }
});

test('a long read wraps without losing a call, and a range shows just its own', () => {
  const long = read('GATTACAC'.repeat(40));
  expectSound(chromatogram(long));
  expect(calls(chromatogram(long))).toBe(long.residues);
  expect(calls(chromatogram(long, { range: { start: 10, end: 14 } }))).toBe('ATTAC');
});

test('calls on one peak are moved apart, and calls without one are counted', () => {
  const piled = letters(chromatogram(read('A'.repeat(200), Array(200).fill(50))));
  expect(piled).toHaveLength(200);
  expect(piled.filter(({ x, y }, index) => y === piled[index - 1]?.y && x - piled[index - 1]!.x < 9)).toEqual([]);
  expect(texts(chromatogram(read('ACGT', [10, -1, 30])))).toContain('Not drawn: 2 calls, for want of a peak position.');
});

test('the ends that trimming would cut are shaded', () => {
  const one = read('ACGTACGT', undefined, { quality: [2, 2, 40, 40, 40, 40, 40, 2] });
  const svg = chromatogram(one);
  const boxes = [...shades(svg)[0]!.d!.matchAll(/M([\d.]+) [\d.]+h([\d.]+)/g)].map(([, x, width]) => [
    Number(x),
    Number(x) + Number(width),
  ]);
  expect(
    letters(svg)
      .map(({ x }) => Number(boxes.some(([from, to]) => x > from! && x < to!)))
      .join(''),
  ).toBe('11000001');
  expect(shades(chromatogram(one, { keep: false }))).toEqual([]);
  expect(chromatogram(one.with({ trace: one.trace!.with({ clip: { start: 2, end: 5 } }) }))).toContain('keeps 2–5');
});

test('a trace without calls, and qualities without a trace, are drawn; a record with neither is refused', () => {
  const { trace } = read('ACGT');
  expectSound(chromatogram(new SeqRecord({ residues: '', trace: trace!.with({ peaks: [], callCount: 0 }) })));
  expect(calls(chromatogram(new SeqRecord({ residues: 'ACG', quality: [9, 30, 40] })))).toBe('ACG');
  expect(() => chromatogram(new SeqRecord({ residues: 'ACG' }))).toThrow(expect.objectContaining({ code: 'missing-data' }));
});

test('an alignment wraps, with its consensus and the positions of rows on either strand', () => {
  const rows = [
    { id: 'up', residues: 'ACGT'.repeat(25), start: 1001 },
    { id: 'down', residues: 'AC-T'.repeat(25), start: 501, strand: -1 as const },
    { id: 'n'.repeat(300), residues: 'TCGT'.repeat(25) },
  ];
  const svg = alignmentPlot(new Alignment({ rows }));
  expectSound(svg);
  const consensus = svg.split('\n<g').filter((group) => group.split('>')[0]!.includes('bold'));
  expect(consensus).toHaveLength(2);
  expect(consensus.map((group) => texts(group)[0]).join('')).toBe('ACGT'.repeat(25));
  expect(texts(svg)).toEqual(expect.arrayContaining(['1,100', '501', '100']));
  expect(svg).toContain(`fill="${residueColor('g', 'dna')}"`);
  expect(texts(alignmentPlot(new Alignment({ rows }), { range: { start: 5, end: 8 } }))).toEqual(
    expect.arrayContaining(['ACT', '1,008', '570']),
  );
});

test('a huge alignment is cut, and says so', () => {
  const rows = Array.from({ length: 600 }, (_, index) => ({ id: `r${index}`, residues: 'MKVLE'.repeat(200) }));
  expect(texts(alignmentPlot(new Alignment({ rows }))).slice(-2)).toEqual([
    expect.stringMatching(/first 500 rows/),
    expect.stringMatching(/Only columns 1–/),
  ]);
});

test('the picture is picked by content', () => {
  const kind = (...args: Parameters<typeof picture>) => elements(picture(...args), 'svg')[0]!['aria-label']!.split(' of ')[0];
  const kinds = [
    kind(read('AC')),
    kind(read('AC'), { shape: 'linear' }),
    kind(record(0, [], { circular: true })),
    kind(new Alignment({ rows: [] })),
  ];
  expect(kinds).toEqual(['Chromatogram', 'Feature map', 'Feature map', 'Alignment']);
});

const HOSTILE = `</text><script>"'&\x1b\u202e\ud800`;
const hostile = record(900, [feature(HOSTILE, '1..900', HOSTILE)], { id: HOSTILE, description: HOSTILE });
const PICTURES = {
  circular: () => featureMap(hostile, { shape: 'circular' }),
  linear: () => featureMap(hostile, { title: HOSTILE }),
  protein: () => featureMap(hostile.with({ alphabet: 'protein' })),
  diff: () => diffMap(hostile, hostile, [{ old: 0, new: 0, status: 'changed' }]),
  chromatogram: () => chromatogram(read('AC', undefined, { id: HOSTILE, description: HOSTILE })),
  alignment: () => alignmentPlot(new Alignment({ id: HOSTILE, rows: [{ id: HOSTILE, residues: 'AC' }] })),
};

test.each(Object.entries(PICTURES))('hostile names stay text in a %s picture and its page', (_, draw) => {
  const svg = draw();
  expect(texts(svg).join()).toContain(`</text><script>"'&\\u001b\\u202e\\ud800`);
  expect(svg.replace(/<\/?(svg|style|rect|g|title|path|text)( [\w-]+="[^"<>]*")*\/?>|&(amp|lt|gt|quot|#39);/g, '')).not.toMatch(
    /[<>&"]/,
  );
  expect(picturePage([svg], { title: HOSTILE }).replaceAll('\n', '')).not.toMatch(/<script|[\p{Cc}\p{Cs}\u202e]/u);
});

test('pictures can share a page: no ids, and one style that reaches only those with the automatic theme', () => {
  const all = Object.values(PICTURES)
    .map((draw) => draw())
    .join('');
  expect(all).not.toMatch(/ id=|url\(|href/);
  const styles = [...new Set(elements(all, 'style').map(({ text }) => text!))];
  expect(styles).toHaveLength(1);
  expect(styles[0]!.match(/[^{}]+(?=\{)/g)!.slice(1)).toEqual(['.seq-plot-auto', '.seq-plot-auto .seq-plot-paper']);
  const dark = featureMap(hostile, { theme: 'dark' });
  expect(dark).not.toMatch(/seq-plot-auto|<style/);
  expect(elements(dark, 'rect')[0]!.fill).toBe('#14181f');
});

test('a chromatogram bears missing peaks and empty channels', () => {
  const whole = read('ACGTAC');
  const draw = (changes: Parameters<Trace['with']>[0]) => {
    const svg = chromatogram(
      whole.with({ trace: whole.trace!.with({ callCount: 6, ...changes }), quality: new Uint8Array(6).fill(30) }),
    );
    expectSound(svg);
    return svg;
  };
  expect(draw({ peaks: [10, -1, 30, 40] })).toContain('Not drawn: 3 calls, for want of a peak position.');
  expect(draw({ peaks: [-1, -1] })).toContain('Not drawn: 6 calls');
  expect(draw({ C: [], G: [] })).not.toContain('Not drawn');
  expect(draw({ A: [], C: [], G: [], T: [], peaks: [-1] })).not.toContain('Not drawn');
});

test('a chromatogram is scaled in height and in width, and keeps every call', () => {
  const long = read('GATC'.repeat(50));
  const tallest = (svg: string) => {
    const ys = elements(svg, 'path')
      .find((path) => path['stroke-linejoin'])!
      .d!.slice(1)
      .split(' ')
      .filter((_, at) => at % 2)
      .map(Number);
    return Math.max(...ys) - Math.min(...ys);
  };
  const rowCount = (svg: string) => new Set(letters(svg).map(({ y }) => y)).size;
  expect(tallest(chromatogram(long, { scaleY: 0.5 })) / tallest(chromatogram(long))).toBeCloseTo(0.5, 1);
  expect(tallest(chromatogram(long, { scaleY: 8 }))).toBeCloseTo(80, 0);
  expect([1, 3].map((scaleX) => rowCount(chromatogram(long, { scaleX })))).toEqual([3, 8]);
  expect(calls(chromatogram(long, { scaleX: 3 }))).toBe(long.residues);
  for (const options of [{ scaleX: 0.5 }, { scaleY: 0 }, { scaleY: NaN }])
    expect(() => chromatogram(long, options)).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
});
