import { formatSuite } from '@seq/testkit';
import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { formats } from '../src/index.js';
import { samples } from './samples.js';
import { load } from './support.js';

for (const format of formats) {
  for (const { name, run } of formatSuite(format, { samples: samples[format.name]!, rivals: formats, mutations: 150 }))
    test(name, run);

  test(`${format.name} is known without a suffix, and its samples warn only of trees`, () => {
    for (const text of Object.values(samples[format.name]!)) {
      // Without its suffix, A2M is read as aligned FASTA, which gives the same rows.
      expect(load(text).all).toEqual(load(text, { format }).all);
      expect(load(text).codes).toEqual(/begin trees/i.test(text) ? ['data-loss'] : []);
    }
  });

  test(`${format.name} can be imported alone`, async () => {
    const name = format.name.replace('-aligned', '');
    expect(manifest.exports).toHaveProperty([`./${name}`]);
    expect({ ...(await import(`../src/${name}/index.ts`)) }).toEqual({ [name]: format });
  });
}
