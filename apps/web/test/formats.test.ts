import { expect, test } from 'vitest';
import { builtInFormats } from '../../cli/src/formats.js';
import { allFormats } from '../src/worker/all-formats.js';

const HEADS = ['>a\nAC-T\n>b\nACGT\n', '@a\nAC\n+\nII\n', 'CLUSTAL W\n\na AC\n', 'ACGT\n'].map((text) => ({
  text,
  bytes: new TextEncoder().encode(text),
  complete: true,
}));

const behaviour = ({ name, kind, aliases, suffixes, detect }) => ({
  name,
  kind,
  aliases,
  suffixes,
  verdicts: detect && HEADS.map(detect),
});

test("the page has the command's formats, and detects as it does", () => {
  expect(allFormats.map(behaviour)).toEqual(builtInFormats.map(behaviour));
});
