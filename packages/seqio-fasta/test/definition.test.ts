import { defineFormat } from '@seq/core';
import { expect, test } from 'vitest';
import { fasta } from '../src/index.js';

test('the format is just what defineFormat would make of it', () => {
  expect(defineFormat(fasta)).toEqual(fasta);
  expect(Object.isFrozen(fasta)).toBe(true);
});
