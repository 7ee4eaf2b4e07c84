import { type Alignment, defineFormat, type Format } from '@seq/core';
import { bareRows } from '../reading/bare.js';
import { Blocks } from '../reading/blocks.js';
import type { Context } from '../reading/build.js';
import { type Draft, unexpected } from '../reading/draft.js';
import { type Section, sectionParser } from '../reading/sections.js';
import { splitWord } from '../reading/text.js';
import { type WrapOptions, wrapOptions, writeBlocks } from '../writing/layout.js';
import { prepare } from '../writing/prepare.js';

function psiSection(draft: Draft, context: Context): Section {
  const blocks = new Blocks(draft, context);
  let above = { end: 0, width: 0 };
  return {
    line(text, number) {
      const [name, residues] = splitWord(text);
      if (name && !residues) throw unexpected('a name and then residues', text, number, name);
      // A blank within a row is a gap, and so is one at its start, where the row still ends under the one above.
      const end = text.trimEnd().length;
      const width = end === above.end ? Math.max(above.width, residues.length) : residues.length;
      above = { end, width };
      if (name) blocks.add(name, residues.padStart(width).replaceAll(' ', '-'), number);
      else blocks.endBlock();
    },
  };
}

/** The interleaved rows that PSI-BLAST takes to start a search. */
export const psi: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment, WrapOptions>({
  name: 'psi',
  title: 'PSI-BLAST',
  kind: 'alignment',
  aliases: ['psiblast'],
  suffixes: ['.psi'],
  capacity: 'single',
  options: /* @__PURE__ */ wrapOptions(60),
  detect(head) {
    const rows = bareRows(head);
    if (!rows || rows.isRagged || rows.hasComments) return 'no';
    return rows.isConvincing && rows.isInterleaved ? 'likely' : 'possible';
  },
  createParser: (context) => sectionParser(context, (draft) => psiSection(draft, context)),
  createWriter: (context) => ({
    write(alignment) {
      const lines = prepare(alignment, context, { format: 'psi', gap: '-' });
      writeBlocks(context, lines, { lineWidth: context.options.lineWidth, spacing: 2 });
    },
  }),
});
