import type { Format, SeqRecord } from '@seq/core';
import { abi } from '@seq/seqio-abi';
import { embl, swiss } from '@seq/seqio-embl';
import { fasta, qual, raw, tab } from '@seq/seqio-fasta';
import { fastq, fastqIllumina, fastqSolexa } from '@seq/seqio-fastq';
import { genbank } from '@seq/seqio-genbank';
import { bed, featureTsv, gff3, gtf, tbl } from '@seq/seqio-gff';
import { jsonl } from '@seq/seqio-jsonl';
import { ace, gcg, pir } from '@seq/seqio-legacy';
import { phd } from '@seq/seqio-phd';
import { scf } from '@seq/seqio-scf';
import { snapgene } from '@seq/seqio-snapgene';
import { alf, ctf, exp, pln, ztr } from '@seq/seqio-staden';
import { bsml, game } from '@seq/seqio-xml';

/** Every sequence format. Add your own with `{ formats: [...formats, mine] }`. */
export const formats: readonly Format<SeqRecord>[] = [
  fasta,
  qual,
  raw,
  tab,
  fastq,
  fastqSolexa,
  fastqIllumina,
  genbank,
  embl,
  swiss,
  pir,
  gcg,
  ace,
  game,
  bsml,
  phd,
  scf,
  abi,
  alf,
  ctf,
  ztr,
  pln,
  exp,
  gff3,
  gtf,
  bed,
  tbl,
  featureTsv,
  snapgene,
  jsonl,
];
