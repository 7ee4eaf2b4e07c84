import type { Annotations, Reference } from '@seq/core';
import { type Block, compact, type Draft, listOf, textOf } from '@seq/insdc';
import { readLinks } from './links.js';
import { readCitation, readReference } from './reference.js';

/** What the lines after LOCUS say. */
export interface Header {
  description: string;
  accession?: string;
  primaryId?: string;
  annotations: Annotations;
}

/** The key under which the lineage, which has no keyword, is a field of its own. */
export const LINEAGE = 'lineage';

/** Parts the lineage from an organism's name, which may wrap. It starts at the first semicolon, or is one rank and a dot. */
export function splitOrganisms(blocks: readonly Block[]): Block[] {
  const parted: Block[] = [];
  for (const block of blocks) {
    const { key, lines, line, isChild } = block;
    parted.push(block);
    if (key !== 'ORGANISM') continue;
    let at = lines.findIndex((text, index) => index > 0 && text.includes(';'));
    if (at < 0 && lines.at(-1)!.endsWith('.')) at = lines.length - 1;
    if (at > 0) parted.push({ key: LINEAGE, lines: lines.splice(at), line, isChild });
  }
  return parted;
}

/** Maps header fields onto the model. Any that has no typed place, or is there twice, is kept under its own key. */
export function readHeader(blocks: readonly Block[], found: Draft<Annotations>): Header {
  const header: Header = { description: '', annotations: found };
  const seen = new Set<string>();
  let reference: Draft<Reference> | undefined;
  for (const block of blocks) {
    const { key, lines } = block;
    const text = key === 'COMMENT' ? '' : textOf(lines);
    const isFirst = !seen.has(key);
    seen.add(key);
    if (key === 'COMMENT') (found.comments ??= []).push(lines.join('\n'));
    else if (key === 'REFERENCE') (found.references ??= []).push((reference = readReference(text)));
    else if (key === 'DEFINITION') header.description = `${header.description} ${text}`.trim();
    else if (key === 'DBLINK') for (const link of readLinks(lines)) (found.crossReferences ??= []).push(link);
    else if (key === 'KEYWORDS') for (const keyword of listOf(text)) (found.keywords ??= []).push(keyword);
    else if (key === 'SOURCE' && isFirst) found.source = text;
    else if (key === 'ORGANISM' && isFirst) found.organism = text;
    else if (key === LINEAGE && isFirst) found.taxonomy = listOf(text);
    else if (key === 'CONTIG' && isFirst) found.contig = text.replace(/\s+/g, '');
    else if (key === 'ACCESSION' && isFirst) {
      const region = / REGION: (\S+)/.exec(text);
      const names = text.replace(region?.[0] ?? '', '');
      [header.accession, ...found.secondaryAccessions] = names.split(/\s+/).map((name) => (name === 'unknown' ? '' : name));
      found.region = region?.[1];
    } else if (key === 'VERSION' && isFirst) {
      const [, name = '', version, primaryId] =
        /^(?!GI:)(\S*?)(?:\.(\d{1,9}))?(?: +GI:(\d+))?$/.exec(text.replace(/^GI:/, ' GI:')) ?? [];
      if (name !== 'unknown') header.accession ||= name;
      if (name === (header.accession ?? '') || name === 'unknown') {
        if (version) found.version = +version;
        header.primaryId = primaryId;
      }
      if (text && name !== 'unknown' && (name ? name !== header.accession : !primaryId)) (found.other ??= []).push([key, text]);
    } else if (block.isChild && reference && key !== 'ORGANISM' && key !== LINEAGE) readCitation(reference, block);
    else if (!/^(LOCUS|FEATURES|BASE COUNT)$/.test(key) && (text || key !== 'ORIGIN'))
      (found.other ??= []).push([key, lines.join('\n')]);
  }
  header.annotations = compact(found);
  return header;
}
