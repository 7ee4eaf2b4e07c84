export { type StructuredComment, structuredComments } from './header/structured-comments.js';

// Not for new use: all that follows is exported for @seq's own GenBank, EMBL and Swiss-Prot formats. It keeps working, but a new
// format should build on @seq/core/toolkit.
export { decodePassage, nucleicAlphabet } from './entry/decode.js';
export { ALLOW_TRUNCATED, checkLength, type Declared, type Entry, type Passage, type RawPassage } from './entry/entry.js';
export { entryParser, type Framing, type Section } from './entry/parser.js';
export { countBases, type Numbering, writeResidues } from './entry/residues.js';

export { type Block, findHints, type HeaderHints, hintsOf, type Item, layOut, SPACER, warnOfLooseLine } from './header/blocks.js';
export {
  compact,
  crossReference,
  type Draft,
  listOf,
  listSpellings,
  NO_DATE,
  present,
  standardDate,
  textOf,
  tidyLines,
} from './header/values.js';

export { tableReader } from './table/read.js';
export { featureLineReader } from './table/read-lines.js';
export { insdcStyle, KEY_QUALIFIER, keyWord, type TableStyle } from './table/style.js';
export { tableWriter } from './table/write.js';

export { Scribe } from './scribe.js';
export { afterCommas, cut, prose, sameLines, UNBROKEN, unwrap, wrap, type Wrapping } from './wrap.js';
