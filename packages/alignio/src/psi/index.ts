import { type Alignment, defineFormat, type Format } from '@seq/core';
import { bareRows } from '../reading/bare.js';
import { Blocks } from '../reading/blocks.js';
import type { Context } from '../reading/build.js';
import { type Draft, unexpected } from '../reading/draft.js';
import { type Section, sectionParser } from '../reading/sections.js';
import { splitWord, withoutSpace } from '../reading/text.js';
import { type WrapOptions, wrapOptions, writeBlocks } from '../writing/layout.js';
import { prepare } from '../writing/prepare.js';

function psiSection(draft: Draft, context: Context): Section {
  const blocks = new Blocks(draft, context);
  return {
    line(text, number) {
      const [name, residues] = splitWord(text);
      if (name && !residues) throw unexpected('a name and then residues', text, number, name);
      if (name) blocks.add(name, withoutSpace(residues), number);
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
    if (!rows || rows.hasComments) return 'no';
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
