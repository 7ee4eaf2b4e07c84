import { type Confidence, defineFormat, type Format, type Head, type SeqRecord } from '@seq/core';
import { wholeLines } from '../text.js';
import { createAceParser } from './parser.js';
import { opensAssembly } from './words.js';
import { createAceWriter } from './writer.js';

function detect(head: Head): Confidence {
  const first = wholeLines(head).find((line) => line.trim() && !line.startsWith('//')) ?? '';
  // An assembly is claimed so that the parser can say what it is.
  if (opensAssembly(first) || /^(DNA|Peptide|Sequence|Protein)[ \t:]+"/i.test(first)) return 'certain';
  if (/^(DNA|Peptide|Sequence|Protein) ?: ?\S+\s*$/.test(first) || /^\w+ : "/.test(first)) return 'likely';
  return /^(DNA|Peptide|Sequence|Protein)\s+\S+\s*$/.test(first) ? 'possible' : 'no';
}

/** ACeDB's text format: its `DNA` and `Peptide` objects. Not the assembly format of the same name. */
export const ace: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord>({
  name: 'ace',
  title: 'ACeDB',
  aliases: ['acedb'],
  suffixes: ['.ace', '.acedb'],
  keeps: ['residues'],
  detect,
  createParser: createAceParser,
  createWriter: createAceWriter,
});
