import { quote, SeqError } from '../error.js';
import { formatsForPath } from './choose.js';
import type { Format } from './format.js';

const COMPRESSIONS = 'zst zstd bz2 bz bzip2 xz lzma lz lz4 lzo br z zip 7z rar tar tgz tbz tbz2 txz gzip bgzf sz';

/** What other programs would take a file for. A format at hand that has one of these suffixes overrules the list. */
const OTHER_FORMATS = [
  // Sequences, reads and their indexes
  'fasta fa fna faa fastq fq gb gbk gbff genbank embl ab1 abi scf sam bam cram ubam sra sff fast5 pod5 slow5 blow5 bcl csfasta ora',
  '2bit nib fai gzi bai crai csi tbi gfa fastg agp asn asn1 sqn dna rna prot xdna geneious clc cm5 sbd sbol',
  // Annotation, variants and tracks
  'gff gff3 gff2 gtf gvf bed bedpe bedgraph bigbed bb wig bigwig bw vcf bcf gvcf ptt',
  // Alignments, profiles, trees and structures
  'aln sto phy nex nexus msf maf paf gaf psl axt chain delta hmm cm nwk newick tre tree treefile pdb cif mmcif',
  // Tables, documents and pictures
  'csv tsv xls xlsx ods parquet h5 hdf5 sqlite json xml yaml yml html htm pdf doc docx odt rtf pptx ps eps',
  'png svg svgz jpg jpeg gif tif tiff bmp webp',
].join(' ');

const isAmong = (suffix: string, list: string): boolean => list.split(' ').includes(suffix);

/** Throws if a path's suffix names a compression that is not written, or a known format that is not among `formats`. */
export function checkSuffix<T>(path: string, formats: readonly Format<T>[]): void {
  const [, suffix = ''] = /\.(\w+)$/.exec(path.toLowerCase().replace(/\.b?gz$/, '')) ?? [];
  const isCompression = isAmong(suffix, COMPRESSIONS);
  if ((!isCompression && !isAmong(suffix, OTHER_FORMATS)) || formatsForPath(path, formats).length > 0) return;
  const what = isCompression ? 'a compression that is not written (only .gz and .bgz are)' : 'a format that is not written';
  const reason = `the suffix ${quote(`.${suffix}`)} names ${what}; choose another suffix, or name the format`;
  throw new SeqError('unknown-format', reason, { source: path });
}
