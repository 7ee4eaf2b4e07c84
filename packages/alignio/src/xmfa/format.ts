import { type Alignment, type Confidence, defineFormat, type Format, type Head } from '@seq/core';
import { firstLine, wholeLines, withoutSpace } from '../reading/text.js';
import { safeNamesOption } from '../writing/names.js';
import { createXmfaParser, TITLE } from './parser.js';
import { createXmfaWriter, type XmfaOptions } from './writer.js';

const FULL_HEAD = 32_768;

/** ClonalFrame's titles are those of FASTA, so only a line of `=` shows the format, where that is not a gap character. */
function hasBlockMark(lines: readonly string[]): boolean {
  const first = lines.findIndex((line) => line[0] !== '>' && line.includes('='));
  return first > 1 && /^=(\s|$|score)/.test(lines[first]!);
}

/** Any XMFA file also looks like FASTA, so only certainty can win it. */
function detect(head: Head): Confidence {
  if (/^#FormatVersion (Mauve|Parsnp|MultiSNiP)/i.test(firstLine(head))) return 'certain';
  const lines = wholeLines(head).filter((line) => line.trim() && line[0] !== '#');
  if (lines[0]?.[0] !== '>') return 'no';
  if (!TITLE.test(lines[0])) return hasBlockMark(lines) ? 'certain' : 'possible';
  if (lines.some((line) => line[0] === '=')) return 'certain';
  if (head.complete || head.bytes.length < FULL_HEAD) return 'possible';
  // The first block goes on past the head, so its rows so far must be of one length.
  const rows = lines.join('\n').split(/^>.*/m).slice(1, -1);
  return new Set(rows.map((row) => withoutSpace(row).length)).size <= 1 ? 'certain' : 'possible';
}

/** Extended multi-FASTA, as Mauve and Parsnp write it and ClonalFrame reads it. Each block is one alignment. */
export const xmfa: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment, XmfaOptions>({
  name: 'xmfa',
  title: 'XMFA (Mauve)',
  kind: 'alignment',
  aliases: ['mauve'],
  suffixes: ['.xmfa'],
  options: { safeNames: safeNamesOption, lineWidth: { description: 'columns on a line, or 0 for all on one', default: 80 } },
  detect,
  createParser: createXmfaParser,
  createWriter: createXmfaWriter,
});
