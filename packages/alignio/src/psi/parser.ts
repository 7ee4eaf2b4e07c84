import { Blocks } from '../reading/blocks.js';
import type { Context } from '../reading/build.js';
import { type Draft, unexpected } from '../reading/draft.js';
import type { Section } from '../reading/sections.js';
import { splitWord, withoutSpace } from '../reading/text.js';

export function psiSection(draft: Draft, context: Context): Section {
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
