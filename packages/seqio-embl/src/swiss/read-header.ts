import type { Annotations, ProteinAnnotations, Reference } from '@seq/core';
import { type Block, compact, type Draft, listOf, SPACER, textOf, unwrap } from '@seq/insdc';
import { accessionsOf, type Header, readHistory, readLink, scientificName } from '../fields.js';
import { readComment, TOPIC } from './comments.js';
import { readGenes, readNames } from './names.js';
import { readCitation, readReference } from './reference.js';
import { splitEvidence } from './text.js';
import { TEXT } from './write-header.js';

/** The text for each gene in GN lines. */
function geneTexts(lines: readonly string[]): string[] {
  const genes: string[][] = [[]];
  for (const line of lines) {
    if (line === 'and') genes.push([]);
    else genes.at(-1)!.push(line);
  }
  return genes.map((gene) => unwrap(gene, TEXT));
}

/** Maps header lines onto the model. Any that has no typed place, or is there twice, is kept under its own code. */
export function readHeader(blocks: readonly Block[], dataClass: string | undefined): Header {
  const once: Record<string, string[]> = {};
  const found: Draft<Annotations> = { dataClass };
  const protein: Draft<ProteinAnnotations> = {};
  const references: Draft<Reference>[] = [];
  for (const block of blocks) {
    const { key, lines } = block;
    const genes = key === 'GN' && !protein.genes && readGenes(geneTexts(lines));
    const taxon = key === 'OX' && !found.taxonId && splitEvidence(textOf(lines).replace(/;$/, ''));
    if (key === SPACER || key === 'ID' || key === 'SQ') continue;
    if (block.isChild) readCitation(references.at(-1)!, block);
    else if (key === 'RN') references.push(readReference(textOf(lines)));
    else if (key === 'CC' || key === TOPIC) (found.comments ??= []).push(readComment(block));
    else if (key === 'DR') for (const line of lines) (found.crossReferences ??= []).push(readLink(line));
    else if (genes) protein.genes = genes;
    else if (taxon && /^NCBI_TaxID=\d{1,15}$/.test(taxon.value)) {
      found.taxonId = +taxon.value.slice(11);
      protein.taxonEvidence = taxon.evidence?.slice();
    } else if (/^(AC|DT|DE|OS|OG|OC|OH|PE|KW)$/.test(key) && !once[key]) once[key] = lines;
    else (found.other ??= []).push([key, lines.join('\n')]);
  }
  const { AC = [], DT = [], DE = [], OS = [], OG = [], OC = [], OH = [], PE = [], KW = [] } = once;
  const [accession, ...secondaryAccessions] = accessionsOf(textOf(AC));
  const names = readNames(DE);
  const keywords = listOf(textOf(KW)).map(splitEvidence);
  const source = unwrap(OS, TEXT).replace(/\.$/, '');
  const version = /sequence version (\d{1,9})/.exec(DT.join())?.[1];
  const details = compact<ProteinAnnotations>({
    ...names,
    ...protein,
    hosts: OH,
    existence: textOf(PE).replace(/;$/, ''),
    keywordEvidence: keywords.flatMap(({ value, evidence = [] }) => evidence.map((tag) => [value, tag] as const)),
  });
  const annotations = compact<Annotations>({
    version: version ? +version : undefined,
    secondaryAccessions,
    ...readHistory(DT),
    keywords: keywords.map(({ value }) => value),
    source,
    organism: scientificName(source),
    organelle: textOf(OG).replace(/\.$/, ''),
    taxonomy: listOf(textOf(OC)),
    ...found,
    references: references.map(compact),
    protein: Object.keys(details).length > 0 ? details : undefined,
  });
  return { description: names ? (names.names?.[0]?.terms[0]?.value ?? '') : unwrap(DE, TEXT).trim(), accession, annotations };
}
