import { type Alignment, type Confidence, defineFormat, type Format, type Head } from '@seq/core';
import { firstLine, wholeLines, withoutSpace } from '../reading/text.js';
import { createXmfaParser, TITLE } from './parser.js';
import { createXmfaWriter, type XmfaOptions } from './writer.js';

const FULL_HEAD = 32_768;

/** Any XMFA file also looks like FASTA, so only certainty can win it. */
function detect(head: Head): Confidence {
  if (/^#FormatVersion (Mauve|Parsnp|MultiSNiP)/i.test(firstLine(head))) return 'certain';
  const lines = wholeLines(head).filter((line) => line.trim() && line[0] !== '#');
  if (!TITLE.test(lines[0] ?? '')) return 'no';
  if (lines.some((line) => line[0] === '=')) return 'certain';
  if (head.complete || head.bytes.length < FULL_HEAD) return 'possible';
  // The first block goes on past the head, so its rows so far must be of one length.
  const rows = lines.join('\n').split(/^>.*/m).slice(1, -1);
  return new Set(rows.map((row) => withoutSpace(row).length)).size <= 1 ? 'certain' : 'possible';
}

/** Extended multi-FASTA, as Mauve and Parsnp write it. Each block is one alignment. */
export const xmfa: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment, XmfaOptions>({
  name: 'xmfa',
  title: 'XMFA (Mauve)',
  kind: 'alignment',
  aliases: ['mauve'],
  suffixes: ['.xmfa'],
  options: { lineWidth: { description: 'columns on a line, or 0 for all on one', default: 80 } },
  detect,
  createParser: createXmfaParser,
  createWriter: createXmfaWriter,
});
