import { type Confidence, defineFormat, type Format, type Head, type SeqRecord } from '@seq/core';
import { createExpParser } from './parser.js';
import { createExpWriter } from './writer.js';

/** The layout is EMBL's, but the ID line holds only a name, the SQ line nothing, and some codes are EXP's own. */
function detect({ text }: Head): Confidence {
  const [first = ''] = text.trimStart().split('\n', 1);
  if (!/^[A-Z]{2} {3}\S/.test(first)) return 'no';
  // EMBOSS writes a whole EMBL entry, which only its scores tell apart.
  if (first.startsWith('ID') && first.includes(';')) return /^AV {3}/m.test(text) ? 'certain' : 'no';
  if (/^(EN|LN|LT|TN|QL|QR|AV) {3}/m.test(text)) return 'certain';
  return /^SQ *\n/m.test(text) ? 'likely' : 'no';
}

/** The Staden package's experiment file: the calls of one read, with its clip points, tags and history. */
export const exp: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord>({
  name: 'exp',
  title: 'Staden experiment file',
  suffixes: ['.exp'],
  capacity: 'single',
  detect,
  createParser: createExpParser,
  createWriter: createExpWriter,
});
