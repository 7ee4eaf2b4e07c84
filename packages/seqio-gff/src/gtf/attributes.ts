// From qualifiers to GTF's columns 6 and 9.
import type { Feature, Qualifier } from '@seq/core';
import { addTo } from '@seq/core/toolkit';
import { MAX_REPEATED, NUMBER } from '../gff3/columns.js';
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

/** The score and the pairs of each of a feature's lines. */
export function columnsOf(feature: Feature, geneId: string | undefined, lineCount: number): { score: string; pairs: string }[] {
  const valuesOf = new Map<string, string[]>();
  for (const [name, value] of statedQualifiers(feature, geneId)) addTo(valuesOf, name, value ?? 'true');
  const lines = Array.from({ length: lineCount }, () => ({ score: '.', pairs: '' }));
  for (const [name, values] of valuesOf) {
    const isSpread = lineCount > 1 && values.length === lineCount && isPerLine(name);
    const isScore = name === 'score' && values.every((value) => NUMBER.test(value));
    const pairsOf = (own: readonly string[]): string =>
      own
        .slice(isScore ? 1 : 0)
        .map((value) => pair(nameFor(name), value))
        .join('');
    const shared = isSpread ? undefined : pairsOf(values);
    (isSpread || values.length <= MAX_REPEATED ? lines : lines.slice(0, 1)).forEach((line, at) => {
      if (isScore) line.score = values[isSpread ? at : 0]!;
      line.pairs += shared ?? pairsOf([values[at]!]);
    });
  }
  return lines;
}
