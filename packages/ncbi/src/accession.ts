import { SeqError, type SeqRecord } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import type { Settings } from './options.js';

/** The accessions of one request. */
export interface Batch {
  readonly database: 'nucleotide' | 'protein';
  readonly accessions: readonly string[];
}

/** RefSeq's, INSDC's, UniProt's, and the chains of the PDB. */
const PROTEIN =
  /^([ANWXYZ]P_\w+|[A-Z]{3}(\d{5}|\d{7})|[OPQ]\d[A-Z\d]{3}\d|[A-NR-Z]\d([A-Z][A-Z\d]{2}\d){1,2}|\d[A-Z\d]{3}_\w+)$/i;

const MASTER = /^([A-Z]{2}_)?[A-Z]{4,6}\d\d0{6,}$/;

export const withoutVersion = (accession: string): string => accession.replace(/\.\d+$/, '');

/** An accession as it is sent. Throws for text that is none, so that nothing else reaches the request. */
function checked(text: string): string {
  const accession = String(text).trim();
  const refuse = (expected: string): never => {
    throw new SeqError('invalid-argument', `expected ${expected}, found ${quote(accession)}`);
  };
  if (!/^[A-Za-z\d]\w{2,39}(\.\d{1,6})?$/.test(accession) || /^[\d.]+$/.test(accession))
    refuse('an accession such as NC_000913 or NC_000913.3');
  if (/^GC[AF]_/i.test(accession)) refuse('the accession of a sequence, not of a whole assembly');
  // Only the name of a PDB chain has a letter case.
  return /^\d/.test(accession) ? accession.slice(0, 4).toUpperCase() + accession.slice(4) : accession.toUpperCase();
}

/** Splits accessions into requests, in order and without repeats. Two versions of a record go apart, so that neither is taken for the other. */
export function batchesOf(accessions: Iterable<string>, { batchSize, database: chosen }: Settings): Batch[] {
  const batches: { database: Batch['database']; accessions: string[] }[] = [];
  const names = new Set<string>();
  for (const accession of new Set(Array.from(accessions, checked))) {
    const name = withoutVersion(accession);
    const database = chosen ?? (PROTEIN.test(name) ? 'protein' : 'nucleotide');
    const last = batches.at(-1);
    if (last?.database === database && last.accessions.length < batchSize && !names.has(name)) last.accessions.push(accession);
    else {
      batches.push({ database, accessions: [accession] });
      names.clear();
    }
    names.add(name);
  }
  return batches;
}

/** The accessions that a record answers to, the most exact first. A FASTA id may be `sp|P0A7Y4.1|RNH_ECOLI` or `pdb|1RNH|A`. */
export function namesOf({ id, accession, annotations: { version } }: SeqRecord): string[] {
  if (accession !== 'unknown') {
    // The master record of a WGS or TSA project has the assembly's number only in its LOCUS name: AAAA02000000 for AAAA00000000.2.
    const names = MASTER.test(id) ? [accession, id] : [accession];
    return names.flatMap((name) => (version === undefined ? name : [`${name}.${version}`, name]));
  }
  const fields = id.startsWith('pdb|') ? [id.slice(4).replace('|', '_')] : id.split('|');
  return fields.concat(fields.map(withoutVersion));
}

/** Whether an accession is among a record's secondary ones, where `AE000111-AE000510` stands for a whole range. */
export function isSecondary(accession: string, { annotations }: SeqRecord): boolean {
  const shapeOf = (name: string): string => name.replace(/\d/g, '0');
  return (annotations.secondaryAccessions ?? []).some((range) => {
    const [first = '', last = first] = range.split('-');
    return shapeOf(accession) === shapeOf(first) && accession >= first && accession <= last;
  });
}
