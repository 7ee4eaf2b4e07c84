import { type Confidence, defineFormat, type Format, type Head, type SeqRecord } from '@seq/core';
import { wholeLines } from '../text.js';
import { isMarker, parseDivider } from './divider.js';
import { createGcgParser, type GcgOptions } from './parser.js';
import { createGcgWriter } from './writer.js';

function detect(head: Head): Confidence {
  if (isMarker(head.text.trimStart())) return 'certain';
  if (!head.text.includes('..')) return 'no';
  const lines = wholeLines(head)
    .map((line) => line.trim())
    .filter(Boolean);
  const at = lines.findIndex((line) => /(Length|Check):/.test(line) && parseDivider(line));
  // An MSF alignment has a divider too.
  if (at < 0 || lines[at]!.includes('MSF:')) return 'no';
  return /^(1\s+[A-Za-z*.~<>-]|<)/.test(lines[at + 1] ?? '') ? 'certain' : 'possible';
}

/** GCG's single-sequence format: a free heading, a line that ends in `..` with the length and checksum, then numbered residues. */
export const gcg: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord, GcgOptions>({
  name: 'gcg',
  title: 'GCG (Wisconsin Package)',
  aliases: ['gcg8'],
  suffixes: ['.gcg', '.gcg8'],
  keeps: ['residues', 'annotations'],
  options: { verify: { description: 'refuse a wrong length or checksum; false only warns', default: true } },
  detect,
  createParser: createGcgParser,
  createWriter: createGcgWriter,
});
