import type { ParseContext } from '@seq/core';
import { type Block, type Passage, warnOfLooseLine } from '@seq/insdc';

/** The column at which a header value starts, counting from 0. */
export const HEADER_INDENT = 12;

const MARGIN = '            ';

/** Keywords that the model has a typed place for. */
export const TYPED =
  /^(LOCUS|DEFINITION|ACCESSION|VERSION|DBLINK|KEYWORDS|SOURCE|ORGANISM|REFERENCE|COMMENT|FEATURES|BASE COUNT|CONTIG|ORIGIN)(?!\S)/;
/** The parts of a reference. */
export const CITATION = /^(AUTHORS|CONSRTM|TITLE|JOURNAL|MEDLINE|PUBMED|REMARK)$/;
/** Keywords that follow the feature table, in a master record. */
export const TRAILING = /^(WGS|TSA|TLS|MGA)/;

/** The keyword that starts a line. One that is not known must be padded to the value's column, which prose never is. */
export function keywordOf(line: string): string | undefined {
  return TYPED.exec(line)?.[0] ?? /^[A-Z][A-Z_]{2,10}(?=$| +(?<=^.{12}))/.exec(line)?.[0];
}

/** Groups a header's lines under their keywords. */
export function readBlocks(header: readonly Passage[], context?: Pick<ParseContext, 'warn'>): Block[] {
  const blocks: Block[] = [];
  let parent = '';
  let lines: string[] = [];
  for (const passage of header) {
    let line = passage.line - 1;
    for (const raw of passage.text.split('\n')) {
      line++;
      if (!raw) continue;
      if (raw.startsWith(MARGIN)) {
        lines.push(raw.slice(HEADER_INDENT).trimEnd());
        continue;
      }
      const indent = raw.search(/\S|$/);
      let key = indent === 0 ? keywordOf(raw) : undefined;
      const word = indent < 5 && parent !== 'COMMENT' ? /^\s*([A-Z]{3,10})(?!\S)/.exec(raw)?.[1] : undefined;
      const isChild =
        word === 'ORGANISM' ||
        (parent === 'REFERENCE' && word !== undefined && (CITATION.test(word) || (indent === 2 && raw[11] === ' ')));
      if (isChild) key = word;
      else parent = key ?? parent;
      const rest = key ? raw.slice(indent + key.length) : raw;
      // Indentation past the value's column is part of a comment.
      const text = rest.slice(Math.min(rest.search(/\S|$/), Math.max(0, HEADER_INDENT - raw.length + rest.length))).trimEnd();
      if (key) blocks.push({ key, lines: (lines = [text]), line, isChild });
      else lines.push(text);
      if (context && !key && indent === 0 && parent !== 'COMMENT') warnOfLooseLine(text, line, context);
    }
  }
  return blocks;
}

/** A header without its references and comments, which are most of it, for a reader that wants no annotations. */
export const withoutProse = ({ text, line }: Passage): Passage => ({
  text: text
    .split(/\n(?=[A-Z])/)
    .filter((field) => !/^(REFERENCE|COMMENT|DBLINK|SOURCE|KEYWORDS) /.test(field))
    .join('\n'),
  line,
});
