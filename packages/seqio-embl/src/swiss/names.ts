import type { ProteinAnnotations, ProteinName, Term } from '@seq/core';
import { compact } from '@seq/insdc';
import { splitEvidence, splitOutsideBraces, withEvidence } from './text.js';

type Names = Pick<ProteinAnnotations, 'names' | 'includes' | 'contains' | 'flags'>;
type Name = { category: string; terms: Term[] };

const termText = ({ value, evidence }: Term): string => withEvidence(value, evidence);

/** Reads structured DE lines. Gives nothing for the free text of entries from before 2008. */
export function readNames(lines: readonly string[]): Names | undefined {
  const found = { names: [] as Name[], includes: [] as Name[][], contains: [] as Name[][], flags: [] as Term[] };
  let names = found.names;
  for (const line of lines.map((text) => text.trim())) {
    const [, category, kind, text] = /^(?:(\w+Name): )?(\w+)=(.*);$/s.exec(line) ?? [];
    if (line === 'Includes:' || line === 'Contains:') (line === 'Includes:' ? found.includes : found.contains).push((names = []));
    else if (line.startsWith('Flags: ') && line.endsWith(';'))
      for (const flag of splitOutsideBraces(line.slice(7, -1), '; ')) found.flags.push({ kind: 'Flags', ...splitEvidence(flag) });
    else if (kind && (category || names.length > 0)) {
      if (category) names.push({ category, terms: [] });
      names.at(-1)!.terms.push({ kind, ...splitEvidence(text!) });
    } else return undefined;
  }
  return compact(found);
}

/** The DE lines. The record's description is the protein's first name, so it takes that one's place. */
export function nameLines({ names = [], includes = [], contains = [], flags = [] }: Names, description: string): string[] {
  const linesOf = (list: readonly ProteinName[], indent: string): string[] =>
    list.flatMap(({ category, terms }) =>
      terms.map((term, index) => `${indent}${(index === 0 ? `${category}:` : '').padEnd(9)}${term.kind}=${termText(term)};`),
    );
  const [first = { category: 'RecName', terms: [] }, ...others] = names;
  const [term, ...terms] = first.terms;
  const isRenamed = description !== (term?.value ?? '');
  const own = isRenamed ? [{ ...first, terms: [{ kind: 'Full', value: description }, ...terms] }, ...others] : names;
  return [
    ...linesOf(own, ''),
    ...includes.flatMap((part) => ['Includes:', ...linesOf(part, '  ')]),
    ...contains.flatMap((part) => ['Contains:', ...linesOf(part, '  ')]),
    ...(flags.length > 0 ? [`Flags: ${flags.map(termText).join('; ')};`] : []),
  ];
}

/** Reads `Name=a; Synonyms=b, c;` for each gene. Gives nothing for the free text of entries from before 2004. */
export function readGenes(texts: readonly string[]): Term[][] | undefined {
  const genes = texts.map((text) => splitOutsideBraces(text.slice(0, -1), '; ').map((field) => /^(\w+)=(.*)$/s.exec(field)));
  if (!texts.every((text) => text.endsWith(';')) || genes.flat().includes(null)) return undefined;
  return genes.map((fields) =>
    fields.flatMap((field) => splitOutsideBraces(field![2]!, ', ').map((name) => ({ kind: field![1]!, ...splitEvidence(name) }))),
  );
}

/** The text of GN: a line for each gene, with `and` between them. */
export function geneLines(genes: readonly (readonly Term[])[]): string[] {
  const textOf = (terms: readonly Term[]): string =>
    terms
      .map(
        (term, index) => (term.kind === terms[index - 1]?.kind ? ', ' : `${index > 0 ? '; ' : ''}${term.kind}=`) + termText(term),
      )
      .join('');
  return genes
    .filter((terms) => terms.length > 0)
    .flatMap((terms, index) => [...(index > 0 ? ['and'] : []), `${textOf(terms)};`]);
}
