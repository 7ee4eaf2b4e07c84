// A made-up annotation in the manner of Ensembl's: 24 chromosomes, and genes of three transcripts with six coding exons each.
import { closeSync, openSync, writeSync } from 'node:fs';

const CHROMOSOMES = 24;
const LINES_IN_GENE = 40;
const GENE_SPACING = 3000;
const EXON = { count: 6, length: 150, spacing: 400 };
const GENE_LENGTH = (EXON.count - 1) * EXON.spacing + EXON.length;

type Pairs = Record<string, string | number>;

/** One line, with what GFF3 and GTF each put in column 9. */
interface Line {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly gff3: Pairs;
  readonly gtf: Pairs;
}

const accession = (prefix: string, number: number): string => prefix + `${number}`.padStart(11, '0');

function* transcriptLines(gene: Pairs, number: number, start: number): Generator<Line> {
  const [id, protein_id] = [accession('ENST', number), accession('ENSP', number)];
  const [ids, Parent] = [{ gene_id: gene.gene_id!, transcript_id: id }, `transcript:${id}`];
  const own = { ID: Parent, Parent: gene.ID!, biotype: 'protein_coding', transcript_id: id };
  yield { type: 'mRNA', start, end: start + GENE_LENGTH - 1, gff3: own, gtf: { ...ids, transcript_biotype: 'protein_coding' } };
  for (let rank = 1; rank <= EXON.count; rank++) {
    const exon_id = accession('ENSE', number * EXON.count + rank);
    const first = start + (rank - 1) * EXON.spacing;
    const place = { start: first, end: first + EXON.length - 1 };
    const phases = { constitutive: 0, ensembl_end_phase: 0, ensembl_phase: 0 };
    const gff3 = { Parent, Name: exon_id, ...phases, exon_id, rank, version: 1 };
    yield { type: 'exon', ...place, gff3, gtf: { ...ids, exon_number: rank, exon_id } };
    yield {
      type: 'CDS',
      ...place,
      gff3: { ID: `CDS:${protein_id}`, Parent, protein_id },
      gtf: { ...ids, exon_number: rank, protein_id },
    };
  }
}

function* geneLines(number: number, start: number): Generator<Line> {
  const gene_id = accession('ENSG', number);
  const gff3 = { ID: `gene:${gene_id}`, Name: `G${number}`, biotype: 'protein_coding', gene_id, version: 1 };
  yield {
    type: 'gene',
    start,
    end: start + GENE_LENGTH - 1,
    gff3,
    gtf: { gene_id, gene_name: gff3.Name, gene_biotype: 'protein_coding' },
  };
  for (let isoform = 0; isoform < 3; isoform++) yield* transcriptLines(gff3, number * 3 + isoform, start);
}

function textOf(chromosome: number, line: Line, format: 'gff3' | 'gtf'): string {
  const pairs = Object.entries(line[format]);
  const column =
    format === 'gff3'
      ? pairs.map((pair) => pair.join('=')).join(';')
      : pairs.map(([name, value]) => `${name} "${value}";`).join(' ');
  const type = format === 'gtf' && line.type === 'mRNA' ? 'transcript' : line.type;
  return `chr${chromosome}\tensembl\t${type}\t${line.start}\t${line.end}\t.\t+\t${type === 'CDS' ? 0 : '.'}\t${column}\n`;
}

const genesOnEach = (lineCount: number): number => Math.ceil(lineCount / LINES_IN_GENE / CHROMOSOMES);

/** Writes an annotation of at least this many feature lines. */
export function writeAnnotation(path: string, format: 'gff3' | 'gtf', lineCount: number): void {
  const [file, count] = [openSync(path, 'w'), genesOnEach(lineCount)];
  if (format === 'gff3') writeSync(file, '##gff-version 3\n');
  for (let gene = 0; gene < count * CHROMOSOMES; gene++) {
    const lines = [...geneLines(gene, (gene % count) * GENE_SPACING + 1)];
    writeSync(
      file,
      lines.map((line) => textOf(Math.floor(gene / count) + 1, line, format)).join('') + (format === 'gff3' ? '###\n' : ''),
    );
  }
  closeSync(file);
}

/** Writes the genome of that annotation. It has no T but in each gene's first codon, so no frame has a stop. */
export function writeGenome(path: string, lineCount: number): void {
  const file = openSync(path, 'w');
  let state = 1;
  for (let chromosome = 1; chromosome <= CHROMOSOMES; chromosome++) {
    const bases = Buffer.alloc(genesOnEach(lineCount) * GENE_SPACING);
    for (let at = 0; at < bases.length; at++)
      bases[at] = 'ACG'.charCodeAt(((state = Math.imul(state, 1664525) + 1013904223) >>> 16) % 3);
    for (let at = 0; at < bases.length; at += GENE_SPACING) bases.write('ATGC', at);
    writeSync(file, `>chr${chromosome}\n${bases.toString().replace(/.{1,60}/g, '$&\n')}`);
  }
  closeSync(file);
}
