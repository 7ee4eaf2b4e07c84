import { type Confidence, defineFormat, type Format, type Head, type SeqRecord } from '@seq/core';
import { createPlnParser, titleOn } from './parser.js';
import { createPlnWriter } from './writer.js';

/** Lines of clipped calls are its own. Otherwise only wrapping tells it from raw residues, where each line is a sequence. */
function detect({ text }: Head): Confidence {
  const lines = text.split('\n').map((line) => line.trim());
  if (lines[0]!.startsWith('<') && titleOn(lines[0]!) && /^[acgtunrykmswbdhv-]+$/i.test(lines[1] ?? '')) return 'likely';
  const calls = lines.filter((line) => line && !line.startsWith(';'));
  if (calls.some((line) => /[^acgtun*-]/i.test(line))) return 'no';
  if (lines.some((line) => /^;[<>][a-z*-]*$/i.test(line))) return 'likely';
  const [width, last] = [calls[0]?.length ?? 0, calls.pop()?.length ?? 0];
  const isWrapped = calls.length > 0 && width >= 40 && calls.every((line) => line.length === width);
  return isWrapped && (last < width || width === 60) ? 'possible' : 'no';
}

/** The Staden package's plain format: the calls of one read, with no name. */
export const pln: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord>({
  name: 'pln',
  title: 'Staden plain read',
  suffixes: ['.pln'],
  keeps: ['residues', 'features', 'annotations', 'trace'],
  capacity: 'single',
  detect,
  createParser: createPlnParser,
  createWriter: createPlnWriter,
});
