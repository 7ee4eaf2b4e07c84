import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { sandbox } from './run.js';

const INSERT = fileURLToPath(new URL('../../../examples/insert.dna', import.meta.url));
const view = (...flags: string[]) => sandbox().seqio(['view', INSERT, ...flags]);

test("a SnapGene file's map has its colours and unique cutters, at the size asked for", () => {
  const { stdout } = view('--format', 'svg', '--unique-cutters', '--width', '600', '--height', '400', '--no-inline-style');
  for (const piece of ['fill="#cc99b2"', '>ApoI, EcoRI, MluCI (1)<', 'width="600" height="400"']) expect(stdout).toContain(piece);
  expect(stdout).not.toContain('<style');
  expect(view('--format', 'svg', '--no-file-colors').stdout).not.toContain('#cc99b2');
});

test('text lists the cuts of the enzymes named, and an unknown one is refused', () => {
  expect(view('--enzyme', 'bamhi,NotI').stdout).toMatch(/\nenzyme .*\nBamHI +88 +88\.\.93 +\+ +5' overhang of 4\n$/);
  expect(view('--enzyme', 'BamH1')).toMatchObject({ status: 2, stderr: expect.stringContaining('did you mean BamHI?') });
});
