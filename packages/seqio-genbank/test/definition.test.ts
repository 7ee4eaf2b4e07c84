import { defineFormat } from '@seq/core';
import { expect, test } from 'vitest';
import { genbank } from '../src/index.js';

test('the format is just what defineFormat would make of it', () => {
  expect(defineFormat(genbank)).toEqual(genbank);
  expect(Object.isFrozen(genbank)).toBe(true);
});
