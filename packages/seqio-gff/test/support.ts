import {
  type FeatureFields,
  formatLocation,
  parse,
  type ParseOptions,
  recordFromJSON,
  type RecordFields,
  type SeqError,
  type SeqRecord,
} from '@seq/core';
import { gff3 } from '../src/index.js';

/** A GFF3 file, from lines that have `|` for each tab. */
export const file = (...lines: string[]) => `##gff-version 3\n${lines.join('\n').replaceAll('|', '\t')}\n`;

export const summary = ({ features }: SeqRecord) => features.map(({ type, location }) => `${type} ${formatLocation(location)}`);

export const facts = ({ features }: SeqRecord) =>
  features.map(({ type, location, qualifiers }) => [type, formatLocation(location), qualifiers]);

export const recordWith = (features: FeatureFields[], fields: Partial<RecordFields> = {}) =>
  recordFromJSON({ id: 'c', residues: 'ACGT'.repeat(25), ...fields, features });

export function readGff(text: string, options: ParseOptions<SeqRecord> = {}) {
  const warnings: SeqError[] = [];
  const records = parse(text, { format: gff3, onWarning: (warning) => warnings.push(warning), ...options });
  return { records, record: records[0]!, warnings: warnings.map(({ code, line }) => `${code} ${line}`) };
}

// Made-up data, laid out as each program lays out its own.
export const PROKKA = file(
  '##sequence-region c1 1 24',
  '##sequence-region c2 1 4',
  'c1|Prodigal:002006|CDS|1|12|.|+|0|ID=X_1;eC_number=2.1.1.-;Name=abc;db_xref=COG:COG1;inference=one,two;locus_tag=X_1;product=2%2C3-ase',
  'c1|SignalP:4.1|sig_peptide|1|6|.|+|0|note=cut%3B here',
  'c1|Aragorn:001002|tRNA|14|22|.|-|.|ID=X_2;product=tRNA-Asp(gtc)',
  '##FASTA',
  '>c1 first',
  'GTGAAACCCTAA',
  'ACGTACGTACGT',
  '>c2',
  'ACGT',
);

export const BAKTA = file(
  '# Annotated with Bakta',
  '##sequence-region p 1 100',
  'p|Bakta|region|1|100|.|+|.|ID=p;Name=p;Is_circular=true',
  'p|Pyrodigal|CDS|91|111|.|-|0|ID=B_1;locus_tag=B_1;Dbxref=SO:0001217,UniRef:U1;transl_except=(pos:94..96,aa:Sec);pseudo=True',
  'p|Infernal|regulatory_region|20|30|1.2e-10|+|.|ID=B_2',
  'p|BLAST+|oriC|40|50|.|?|.|ID=B_3',
  'p|PILER-CR|CRISPR|60|80|.|?|.|ID=B_4',
  'p|PILER-CR|crispr-repeat|60|65|.|?|.|ID=B_4_1;Parent=B_4',
);

export const NCBI = file(
  '#!processor NCBI annotwriter',
  '##sequence-region XX_1.1 1 1000',
  'XX_1.1|RefSeq|region|1|1000|.|+|.|ID=XX_1.1:1..1000;Dbxref=taxon:1;collection-date=2020;gbkey=Src;genome=chloroplast;mol_type=genomic DNA;nat-host=none',
  'XX_1.1|RefSeq|gene|10|300|.|-|.|ID=gene-a;Name=a;gbkey=Gene;gene=a;partial=true;end_range=300,.',
  'XX_1.1|RefSeq|mRNA|10|300|.|-|.|ID=rna-a;Parent=gene-a;gbkey=mRNA;partial=true;end_range=300,.',
  'XX_1.1|RefSeq|exon|200|300|.|-|.|ID=exon-a-1;Parent=rna-a;gbkey=mRNA;partial=true;end_range=300,.',
  'XX_1.1|RefSeq|exon|10|100|.|-|.|ID=exon-a-2;Parent=rna-a;gbkey=mRNA',
  'XX_1.1|RefSeq|CDS|200|300|.|-|1|ID=cds-a;Parent=rna-a;Note=a%2C b;gbkey=CDS;partial=true;end_range=300,.',
  'XX_1.1|RefSeq|CDS|51|100|.|-|2|ID=cds-a;Parent=rna-a;Note=a%2C b;gbkey=CDS;partial=true',
  'XX_1.1|RefSeq|pseudogene|400|500|.|+|.|ID=gene-b;gbkey=Gene;locus_tag=b;pseudo=true',
  'XX_1.1|RefSeq|lnc_RNA|510|520|.|+|.|ID=rna-c;gbkey=ncRNA',
  'XX_1.1|RefSeq|CDS|900|929|.|+|0|ID=cds-d;exception=trans-splicing;gbkey=CDS',
  'XX_1.1|RefSeq|CDS|600|629|.|+|0|ID=cds-d;exception=trans-splicing;gbkey=CDS',
  'XX_1.1|RefSeq|cDNA_match|700|709|10|+|.|ID=m;Target=T 1 10 +',
  'XX_1.1|RefSeq|cDNA_match|720|729|9|+|.|ID=m;Target=T 11 20 +',
);

export const ENSEMBL = file(
  '##sequence-region   1 1 1000',
  '#!genome-build Example',
  '1|Example|chromosome|1|1000|.|.|.|ID=chromosome:1',
  '###',
  '1|ensembl|gene|10|300|.|-|.|ID=gene:G1;Name=ABC;description=one%2C two [Source:x%3BAcc:1];gene_id=G1',
  '1|ensembl|mRNA|10|300|.|-|.|ID=transcript:T1;Parent=gene:G1;transcript_id=T1',
  '1|ensembl|three_prime_UTR|10|50|.|-|.|Parent=transcript:T1',
  '1|ensembl|exon|10|100|.|-|.|Parent=transcript:T1;rank=2',
  '1|ensembl|CDS|51|100|.|-|2|ID=CDS:P1;Parent=transcript:T1;protein_id=P1',
  '1|ensembl|exon|200|300|.|-|.|Parent=transcript:T1;rank=1',
  '1|ensembl|CDS|200|299|.|-|0|ID=CDS:P1;Parent=transcript:T1;protein_id=P1',
  '###',
  '1|ensembl|ncRNA_gene|400|450|.|+|.|ID=gene:G2;gene_id=G2',
  '1|ensembl|snoRNA|400|450|.|+|.|ID=transcript:T2;Parent=gene:G2',
);
