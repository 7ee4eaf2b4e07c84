import { decompressors } from '@seq/compression';
import { defineFormat, type Format, read, SeqError } from '@seq/core';
import { ByteQueue, decodeText, findByte } from '@seq/core/toolkit';
import type { AnyFormat, Problem } from '../protocol.js';
import { shortened } from '../words.js';
import { reportProgress } from './progress.js';

const MOST_CHARACTERS = 200;
const NEWLINE = 10;

type Line = readonly [number: number, text: string];

/** Reading the lines as a format has core unpack, decode and number them just as it did for the parser. */
function linesFormat(wanted: ReadonlySet<number>, like: AnyFormat | undefined): Format<Line> {
  return defineFormat<Line>({
    name: 'lines',
    keepStrayReturns: like?.keepStrayReturns,
    createParser({ emit }) {
      const start = new ByteQueue();
      let line = 1;
      const endLine = (): void => {
        if (wanted.has(line)) emit([line, shortened(decodeText(start.view()), MOST_CHARACTERS)]);
        start.length = 0;
        line++;
      };
      return {
        push(bytes) {
          for (let from = 0; from < bytes.length;) {
            const found = findByte(bytes, NEWLINE, from);
            const end = found < 0 ? bytes.length : found;
            if (wanted.has(line)) start.append(bytes.subarray(from, Math.min(end, from + 4 * MOST_CHARACTERS - start.length)));
            if (found >= 0) endLine();
            from = end + 1;
          }
        },
        end: endLine,
      };
    },
  });
}

/** The same problems, each with the text of its line. */
export async function withExcerpts(file: File, problems: readonly Problem[], format?: AnyFormat): Promise<readonly Problem[]> {
  const wanted = new Set(problems.flatMap(({ line }) => line ?? []));
  if (wanted.size === 0) return problems;
  const texts = new Map<number | undefined, string>();
  const reader = read(file, {
    format: linesFormat(wanted, format),
    decompressors,
    onProgress: ({ bytes }) =>
      reportProgress({ label: `Finding the lines to show in ${file.name}`, fraction: bytes / file.size }),
  });
  try {
    for await (const [line, text] of reader) if (texts.set(line, text).size === wanted.size) break;
  } catch (error) {
    // Damaged gzip may end the pass early. The problems are still shown, without their lines.
    if (!(error instanceof SeqError)) throw error;
  }
  return problems.map((problem) => ({ ...problem, excerpt: texts.get(problem.line) }));
}
