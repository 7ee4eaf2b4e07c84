import { type Alignment, defineFormat, type Format, type WriteContext } from '@seq/core';
import { cutShort, type Draft, unexpected } from '../reading/draft.js';
import { type Section, sectionParser } from '../reading/sections.js';
import { firstLine, isBlank, withoutSpace } from '../reading/text.js';
import { oneLine, type WrapOptions, wrapOptions, wrapped } from '../writing/layout.js';
import { named, prepare } from '../writing/prepare.js';

/** `;;` lines about the file, then for each row one or more `;` lines, its name, and its residues. */
function maseSection(draft: Draft): Section {
  let comments: string[] = [];
  return {
    line(text, number) {
      if (isBlank(text)) return;
      if (text.startsWith(';;') && draft.rows.length + comments.length === 0) {
        if (text.trim() !== ';;') draft.annotations.push(['comment', text.slice(2).trimEnd()]);
      } else if (text[0] === ';') comments.push(text.slice(1).trim());
      else if (comments.length > 0) {
        const row = draft.addRow(text.trim(), number);
        row.description = comments[0];
        for (const comment of comments.slice(1)) row.annotate('comment', comment);
        comments = [];
      } else if (draft.rows.length > 0) draft.rows.at(-1)!.append(withoutSpace(text), number);
      else throw unexpected('a comment that starts with ";" before the first name', text, number);
    },
    finish(number) {
      if (comments.length > 0 || draft.rows.length === 0) throw cutShort("a row's name", number, draft);
    },
  };
}

function writeMase(alignment: Alignment, context: WriteContext<WrapOptions>): void {
  const isComment = named('comment');
  const can = { format: 'mase', descriptions: true, annotations: isComment, rowAnnotations: isComment, mayRepeat: true } as const;
  const lines = prepare(alignment, context, { ...can, gap: '-', forbidden: /\p{Cc}|^[;>\s]|\s$/gu });
  const header = alignment.annotations.filter(isComment).map(([, text]) => oneLine(text, context));
  context.output(`;;${header.join('\n;;')}\n`);
  for (const { row, name, text } of lines) {
    for (const comment of [row.description, ...row.annotations.filter(isComment).map(([, value]) => value)])
      context.output(`;${oneLine(comment, context).replace(/^;/, ' ;')}\n`);
    context.output(`${name}\n${wrapped(text, context.options.lineWidth)}`);
  }
}

/** MASE, SeaView's own format. */
export const mase: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment, WrapOptions>({
  name: 'mase',
  title: 'MASE (SeaView)',
  kind: 'alignment',
  aliases: ['seaview'],
  suffixes: ['.mase'],
  capacity: 'single',
  options: /* @__PURE__ */ wrapOptions(60),
  // FASTA may start with such comments too, but then has a ">" title.
  detect: (head) => (firstLine(head)[0] === ';' && !/^>/m.test(head.text) ? 'likely' : 'no'),
  createParser: (context) => sectionParser(context, maseSection),
  createWriter: (context) => ({ write: (alignment) => writeMase(alignment, context) }),
});
