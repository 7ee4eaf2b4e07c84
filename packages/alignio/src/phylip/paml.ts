// What PAML adds to PHYLIP before the rows: the options G and C, which divide the columns into genes.
import { type CharacterSet, type ColumnRange, SeqError } from '@seq/core';
import { wordsOf } from '../reading/text.js';
import type { DataSet } from './readings.js';

const GENES = /^\s*G\s*(\d{1,6})((?:\s+\d+)*)\s*$/i;

/** Genes are measured in columns, or in codons where the alignment is meant for codeml. */
function unitOf(total: number, { columnCount }: DataSet, line: number): number {
  if (total === columnCount || 3 * total === columnCount) return columnCount / total;
  const reason = `the first line declares ${columnCount} columns, but the genes of option G have ${total}`;
  throw new SeqError('length-mismatch', reason, { line });
}

/** Runs of one gene: its number, and how many columns or codons. */
type Stretches = [gene: number, size: number][];

/** Takes the lines that give a gene's number for each column. With fewer than ten genes they need no spaces. */
function takeMarks(set: DataSet, geneCount: number): Stretches {
  const marks: Stretches = [];
  let used = 0;
  for (; marks.length < set.columnCount && /^[\d\s]+$/.test(set.lines[used]?.text ?? ''); used++) {
    const { text } = set.lines[used]!;
    for (const mark of geneCount > 9 ? wordsOf(text) : text.replace(/\s+/g, '')) marks.push([Number(mark), 1]);
  }
  set.lines.splice(0, used);
  return marks;
}

function setsOf(stretches: Stretches, unit: number): CharacterSet[] {
  const genes = new Map<number, ColumnRange[]>();
  let end = 0;
  for (const [gene, size] of stretches.filter(([, size]) => size > 0)) {
    const columns = genes.get(gene) ?? [];
    const start = columns.at(-1)?.[1] === end ? columns.pop()![0] : end + 1;
    columns.push([start, (end += size * unit)]);
    genes.set(gene, columns);
  }
  return [...genes].sort(([a], [b]) => a - b).map(([gene, columns]) => ({ name: `gene${gene}`, columns }));
}

/** Takes the lines of option G out of a data set, and gives its genes. With option C they are the three codon positions. */
export function takeGenes(set: DataSet): CharacterSet[] {
  const { flags, columnCount, lines } = set;
  if (flags.includes('C') && columnCount >= 3)
    return [1, 2, 3].map((start) => ({ name: `position${start}`, columns: [[start, columnCount, 3]] }));
  const [, count, lengths] = GENES.exec(lines[0]?.text ?? '') ?? [];
  if (count === undefined) return [];
  const { number } = lines.shift()!;
  const stretches: Stretches = lengths
    ? wordsOf(lengths).map((size, index) => [index + 1, Number(size)])
    : takeMarks(set, Number(count));
  const total = stretches.reduce((sum, [, size]) => sum + size, 0);
  return setsOf(stretches, unitOf(total, set, number));
}
