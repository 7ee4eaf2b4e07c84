import { formatLocation, locationParts, parseLocation } from '@seq/core';
import { DEFAULT_LIMITS, readLocation } from '@seq/core/toolkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';

function lenient(text: string, circular = false) {
  const codes: string[] = [];
  const location = readLocation(text, { length: 100, circular }, { limits: DEFAULT_LIMITS, warn: (code) => codes.push(code) });
  return [location.kind === 'unparsed' ? 'unparsed' : formatLocation(location), ...codes];
}

test.each([
  '467',
  'complement(<23231)',
  '123^124',
  '102.110',
  '(1.5)..one-of(9,12)',
  '?..?47',
  'join(1,3..4)',
  'bond(5,9)',
  'order(1..2,complement(<5..>9))',
  'join(gi|123:1..5,J00194.1:100..202,gap(unk100),gap())',
])('%s is written back with its markers', (text) => {
  expect(formatLocation(parseLocation(text))).toBe(text);
  expect(lenient(text)).toEqual([text]);
});

test.each(['', '0..5', '9..5', 'join(1..5', 'join(1..5,)', 'complement()', '1..5)', '1..99999999999999999999'])(
  'the strict parser refuses "%s"',
  (text) => expect(() => parseLocation(text)).toThrow(expect.objectContaining({ code: 'invalid-location' })),
);

test.each([
  ['90..10', true, 'join(90..100,1..10)'],
  ['<90..>10', true, 'join(<90..100,1..>10)'],
  ['3..2', true, 'join(3..100,1..2)'],
  ['join(50..60,90..10)', true, 'join(50..60,90..100,1..10)'],
  ['66..65', false, '65^66'],
  ['join(1..5)', false, '1..5'],
  ['join(1..5,7..9,)', false, 'join(1..5,7..9)'],
  ['<1..54>', false, '<1..>54'],
])('%s is repaired with a warning', (text, circular, repaired) => {
  expect(lenient(text, circular)).toEqual([repaired, 'repaired']);
});

test.each(['complement()', '0..5', '90..10', 'complement(1..5'])('%s is kept as text, with a warning', (text) => {
  expect(lenient(text)).toEqual(['unparsed', 'invalid-location']);
});

test('both spellings of a join on the minus strand have the same parts, in biological order', () => {
  const parts = locationParts(parseLocation('complement(join(1..5,9..12))'));
  expect(parts.map(({ start, strand }) => start * strand)).toEqual([-9, -1]);
  expect(locationParts(parseLocation('join(complement(9..12),complement(1..5))'))).toEqual(parts);
});

test('deep nesting is refused before the stack runs out', () => {
  expect(() => parseLocation(`${'join('.repeat(50_000)}1`)).toThrow(expect.objectContaining({ code: 'limit-exceeded' }));
});

test('the short cut for plain ranges agrees with the parser', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1 }), fc.nat(), fc.boolean(), (start, extra, isMinus) => {
      const text = isMinus ? `complement(${start}..${start + extra})` : `${start}..${start + extra}`;
      const context = { limits: DEFAULT_LIMITS, warn: () => expect.unreachable() };
      expect(readLocation(text, { length: 1, circular: false }, context)).toEqual(parseLocation(text));
    }),
  );
});
