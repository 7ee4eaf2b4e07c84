import { INPUT, lazyKernel } from '@seq/core/kernel';
import { encodeText, reverseComplementResidues } from '@seq/core/toolkit';
import { expect, test } from 'vitest';
import { code } from '../src/kernels/generated/reverse.js';
import { reverser } from '../src/kernels/reverse.js';

test("a run in the kernels' memory is reversed where it lies, and its neighbours stay", () => {
  const reverse = reverser('T');
  const memory = lazyKernel(code)()!.bytes;
  for (let length = 0; length <= 70; length++) {
    const bases = 'ACGGTnryk-*'.repeat(7).slice(0, length);
    const bytes = memory.subarray(INPUT, INPUT + length + 6);
    bytes.set(encodeText(`AAA${bases}CCC`));
    reverse(bytes, 3, 3 + length);
    expect(new TextDecoder().decode(bytes)).toBe(`AAA${reverseComplementResidues(bases, 'dna')}CCC`);
  }
});
