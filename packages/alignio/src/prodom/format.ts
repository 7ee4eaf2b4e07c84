import { type Alignment, defineFormat, type Format } from '@seq/core';
import { sectionParser } from '../reading/sections.js';
import { firstLine } from '../reading/text.js';
import { safeNamesOption } from '../writing/names.js';
import { prodomSection } from './parser.js';
import { writeProdom } from './writer.js';

/** The entries of the ProDom database of protein domains. */
export const prodom: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment>({
  name: 'prodom',
  title: 'ProDom',
  kind: 'alignment',
  suffixes: ['.prodom'],
  options: { safeNames: safeNamesOption },
  detect: (head) => (/^ID\s/.test(firstLine(head)) && /\d seq\.$/.test(firstLine(head)) ? 'certain' : 'no'),
  createParser: (context) => sectionParser(context, (draft) => prodomSection(draft, context)),
  createWriter: (context) => ({ write: (alignment) => writeProdom(alignment, context) }),
});
