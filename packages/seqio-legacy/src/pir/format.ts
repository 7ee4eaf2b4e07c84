import { type Confidence, defineFormat, type Format, type Head, type SeqRecord } from '@seq/core';
import { wholeLines } from '../text.js';
import { typeOf } from './grammar.js';
import { createPirParser } from './parser.js';
import { createPirWriter } from './writer.js';

function detect(head: Head): Confidence {
  const [title = '', second, ...rest] = wholeLines(head).map((line) => line.trimEnd());
  if (!typeOf(title)) return 'no';
  if (second === undefined) return 'possible';
  // A FASTA title may start the same way, as `>P1;size=20` does; but then residues follow at once, and no `*` ends them.
  const next = rest.findIndex((line) => line.startsWith('>'));
  const body = next < 0 ? rest : rest.slice(0, next);
  const isDescription = !/^[A-Za-z-]+$/.test(second) || second.length < (body[0]?.length ?? 0);
  return isDescription || body.some((line) => line.endsWith('*')) ? 'certain' : 'possible';
}

/** PIR, also called NBRF: a `>P1;name` line, a description, and residues that end with `*`. */
export const pir: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord>({
  name: 'pir',
  title: 'PIR (NBRF)',
  aliases: ['nbrf'],
  suffixes: ['.pir', '.nbrf'],
  keeps: ['residues', 'annotations'],
  detect,
  createParser: createPirParser,
  createWriter: createPirWriter,
});
