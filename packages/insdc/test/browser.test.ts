import { decodeText, encodeText } from '@seq/core/toolkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as small from '../src/entry/residues.browser.js';
import * as full from '../src/entry/residues.js';

function outcome(build: typeof full, residues: string, numbering: full.Numbering) {
  let text = '';
  build.writeResidues(residues, numbering, { output: (data) => (text += typeof data === 'string' ? data : decodeText(data)) });
  return [text, build.countBases(residues), build.decodeResidues(encodeText(residues), true)];
}

test('the browser build writes, counts and decodes residues as the full one does', () => {
  const unit = fc.string({ unit: fc.constantFrom(...'ACGTacgtUnXz*-.?~='), maxLength: 130, size: 'max' });
  fc.assert(
    fc.property(unit, fc.constantFrom(1, 1, 1, 500), fc.constantFrom('before', 'after', 'none'), (text, times, numbering) => {
      expect(outcome(small, text.repeat(times), numbering)).toEqual(outcome(full, text.repeat(times), numbering));
    }),
  );
});
