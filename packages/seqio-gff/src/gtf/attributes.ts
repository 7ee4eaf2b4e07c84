// From qualifiers to GTF's columns 6 and 9.
import type { Feature, Qualifier } from '@seq/core';
import { NUMBER } from '../gff3/usual-attributes.js';
import { isControl, isPerLine } from '../gff3/vocabulary.js';
import { escapeValue } from './grammar.js';

/** The columns and the two ids say these. */
const RESTATED = /^(gene_id|transcript_id|ID|Parent|part_id|codon_start)$/;

export const pair = (name: string, value: string): string => ` ${name} "${escapeValue(value)}";`;

const nameFor = (name: string): string => (isControl(name) ? `${name}_` : name.replace(/[^\w.-]/g, '_') || '_');

/** The qualifiers less those that the reader adds by itself. */
function statedQualifiers(feature: Feature, geneId: string | undefined): Qualifier[] {
  const { qualifiers, soType, assumed } = feature;
  const isImplied = ([name, value]: Qualifier): boolean =>
    (name === 'so_type' && value === soType) ||
    (name === 'locus_tag' && value === geneId && qualifiers.at(-1)![0] === name) ||
    (name === 'gene' && value === feature.get('gene_name'));
  return qualifiers.filter(
    (qualifier) => !RESTATED.test(qualifier[0]) && !(soType && isImplied(qualifier)) && !assumed?.includes(qualifier[0]),
  );
}

/** Returns a function that gives the score and the pairs of each of a feature's lines. */
export function columnsOf(
  feature: Feature,
  geneId: string | undefined,
  lineCount: number,
): (line: number) => [score: string, pairs: string] {
  const qualifiers = statedQualifiers(feature, geneId);
  const spread = new Map<string, string[]>();
  for (const name of lineCount > 1 ? new Set(qualifiers.map(([one]) => one).filter(isPerLine)) : []) {
    const values = feature.getAll(name);
    if (values.length === lineCount) spread.set(name, values);
  }
  const seen = new Set<string>();
  const once = qualifiers.filter(([name]) => !spread.has(name) || seen.size < seen.add(name).size);
  return (line) => {
    let [score, pairs] = ['.', ''];
    for (const qualifier of once) {
      const [name] = qualifier;
      const value = spread.get(name)?.[line] ?? qualifier[1] ?? 'true';
      if (name === 'score' && qualifier === once[0] && NUMBER.test(value)) score = value;
      else pairs += pair(nameFor(name), value);
    }
    return [score, pairs];
  };
}
