import type { Head, ParseContext } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import { type Block, type Framing, type Passage, SPACER, warnOfLooseLine } from '@seq/insdc';

/** How EMBL and Swiss-Prot entries are made up: each line starts with a code. */
export const FRAMING: Omit<Framing, 'build'> = {
  keyword: 'ID',
  first: /^ID(\s|$)/,
  tableLead: 70,
  sectionOf: (line, current) =>
    /^FT(\s|$)/.test(line) && current !== 'residues'
      ? 'table'
      : current === 'residues' && !/^(XX\s*$|CO {3})/.test(line)
        ? current
        : 'header',
  sectionAfter: (line) => (/^SQ(\s|$)/.test(line) ? 'residues' : 'header'),
};

/** Groups a header's lines by their codes. A line that has none continues the one before. */
export function readBlocks(header: readonly Passage[], context: Pick<ParseContext, 'warn'>): Block[] {
  const blocks: Block[] = [];
  let isInReference = false;
  for (const passage of header) {
    let line = passage.line - 1;
    for (const raw of passage.text.split('\n')) {
      line++;
      if (!raw.trim()) continue;
      const last = blocks.at(-1);
      const code = /^[A-Z*][A-Z*\d]{1,2}(?!\S)/.exec(raw)?.[0];
      const rest = raw.slice(code?.length ?? 0);
      const text = rest.slice(Math.min(rest.search(/\S|$/), 5 - (code?.length ?? 0))).trimEnd();
      if (!code && last?.key === SPACER) {
        context.warn('suspicious', `read ${quote(text)}, which has no line code, as a comment`, { line });
        blocks.push({ key: 'CC', lines: [text], line, isChild: false });
        continue;
      }
      if (last && (!code || (code === last.key && code !== 'RN'))) {
        if (!code && /^\S/.test(raw)) warnOfLooseLine(text, line, context);
        last.lines.push(text);
        continue;
      }
      const key = code ?? 'ID';
      const isChild: boolean = isInReference && key !== 'RN' && /^R.$/.test(key);
      isInReference = isChild || key === 'RN' || (isInReference && key === 'XX');
      blocks.push({ key, lines: [text], line, isChild });
    }
  }
  return blocks;
}

/** Lines under a code. */
export const codedLines = (code: string, lines: readonly string[]): string =>
  lines.map((line) => `${line || code === 'CC' ? code.padEnd(5) + line : code}\n`).join('');

/** A file's first ID line, and whether only blank lines come before it. */
export function firstIdLine({ text }: Head): { line: string; isFirst: boolean } | undefined {
  const found = /^ID {3}.*/m.exec(text);
  if (!found || /^\s*[>@{<#]|^\s*LOCUS\s/.test(text)) return undefined;
  return { line: found[0].trimEnd(), isFirst: !text.slice(0, found.index).trim() };
}

/** Whether an ID line is UniProt's. Patent proteins in EMBL files have the old one too, but also XX lines. */
export const isSwissProt = (line: string, text: string): boolean =>
  /\s(Reviewed|Unreviewed|STANDARD|PRELIMINARY);/.test(line) && line.endsWith('AA.') && !/^(XX|FH)/m.test(text);
