import type { Annotations, Reference } from '@seq/core';
import { type Block, compact, type Draft, listOf, SPACER, textOf } from '@seq/insdc';
import { accessionsOf, type Header, readHistory, readLink } from '../fields.js';
import { readOrigin } from './organism.js';
import { readCitation } from './reference.js';

/** GenBank's PRIMARY table is EMBL's AH and AS lines, and both are kept under GenBank's keyword. */
export const PRIMARY = 'PRIMARY';

/** Maps header lines onto the model. Any that has no typed place, or is there twice, is kept under its own code. */
export function readHeader(
  blocks: readonly Block[],
  found: Draft<Annotations>,
  warn: (reason: string, line: number) => void,
): Header {
  const once: Record<string, string> = {};
  const references: Draft<Reference>[] = [];
  const other: [string, string][] = [];
  for (const block of blocks) {
    const { key, lines } = block;
    const text = key === 'CC' || key === 'DR' ? '' : textOf(lines);
    if (key === SPACER || key === 'ID' || key === 'FH' || key === 'SQ') continue;
    if (block.isChild) readCitation(references.at(-1)!, block);
    else if (key === 'RN') references.push(/^\[\d{1,9}\]/.test(text) ? { number: parseInt(text.slice(1)) } : {});
    else if (key === 'CC') (found.comments ??= []).push(lines.join('\n'));
    else if (key === 'DR') {
      lines.forEach((line, index) => {
        const link = readLink(line);
        if (!link.database) warn('expected "database; id." in a DR line; its text is kept as the id', block.line + index);
        if (line) (found.crossReferences ??= []).push(link);
      });
    } else if (key === 'PR' && lines.every((line) => /^Project:\w+;$/.test(line))) {
      for (const line of lines) (found.crossReferences ??= []).push({ database: 'BioProject', id: line.slice(8, -1) });
    } else if (key === 'SV' && /^\S+\.\d{1,9}$/.test(text)) found.version ??= +text.slice(text.lastIndexOf('.') + 1);
    else if (key === 'OX' && /^NCBI_TaxID=\d{1,15};$/.test(text) && !found.taxonId) found.taxonId = parseInt(text.slice(11));
    else if (key === 'DT' && !found.date) Object.assign(found, readHistory(lines));
    else if (key === 'AS' && other.at(-1)?.[0] === PRIMARY) other.at(-1)![1] += `\n${lines.join('\n')}`;
    else if (/^(AC|DE|KW|OS|OC|OG|CO)$/.test(key) && once[key] === undefined) once[key] = text;
    else other.push([key === 'AH' ? PRIMARY : key === 'CON' ? 'WGS_SCAFLD' : key, lines.join('\n')]);
  }
  const { AC = '', DE = '', KW = '', OS = '', OC = '', OG = '', CO = '' } = once;
  const [accession, ...secondaryAccessions] = accessionsOf(AC).map((name) => (/^(XXX|unknown)$/.test(name) ? '' : name));
  const annotations = compact({
    ...found,
    secondaryAccessions,
    keywords: listOf(KW),
    ...readOrigin(OS, OG),
    taxonomy: listOf(OC),
    references: references.map(compact),
    contig: CO.replace(/\s+/g, ''),
    other,
  });
  return { description: DE, accession, annotations };
}
