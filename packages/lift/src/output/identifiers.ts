import type { Feature, Qualifier } from '@seq/core';
import { entryOf } from '../bins.js';

/** Databases of families and terms. An entry of theirs is as true of the new feature as of the old. */
const SHARED_DATABASES =
  /^(CDD|COG|EC|EggNOG|GO|InterPro|ISFinder|KEGG|KO|PANTHER|PFAM|RFAM|SO|taxon|TIGRFAM|UniRef\d*|NCBIFAM|SMART|PROSITE|VFDB|CARD):/i;
const ALWAYS_OWN = new Set([
  'protein_id',
  'orig_protein_id',
  'orig_transcript_id',
  'ccds_id',
  'ccdsid',
  'havana_gene',
  'havana_transcript',
]);
/** These also tie a gene's features together, so they stay unless a database gave them. */
const OWN_IF_ACCESSION = new Set(['transcript_id', 'gene_id', 'exon_id']);
const REFSEQ = /^[A-Z]{2}_\d+(\.\d+)?$/;
const INSDC_PROTEIN = /^[A-Z]{3}\d{5,7}(\.\d+)?$/;
const ENSEMBL = /^ENS[A-Z]*\d{11}(\.\d+)?$/;

function belongsToOldRecord([name, value]: Qualifier): boolean {
  if (!value) return false;
  if (name === 'db_xref') return !SHARED_DATABASES.test(value);
  return ALWAYS_OWN.has(name) || (OWN_IF_ACCESSION.has(name) && (REFSEQ.test(value) || ENSEMBL.test(value)));
}

/** INSDC's way to name the sequence that a feature was inferred from. */
function inferenceFrom([name, value]: Qualifier): Qualifier | undefined {
  const database = REFSEQ.test(value!) ? 'RefSeq' : INSDC_PROTEIN.test(value!) ? 'INSD' : undefined;
  const kind = name === 'protein_id' ? 'AA' : name === 'transcript_id' ? 'RNA' : undefined;
  return database && kind ? ['inference', `similar to ${kind} sequence:${database}:${value}`] : undefined;
}

/** The qualifiers with the old record's identifiers moved to where they say what the feature was lifted from. */
export function withoutOldIdentifiers(qualifiers: readonly Qualifier[]): Qualifier[] {
  const kept: Qualifier[] = [];
  const inferences: Qualifier[] = [];
  const others: string[] = [];
  const retired = new Set<string | null>();
  for (const qualifier of qualifiers) {
    if (!belongsToOldRecord(qualifier)) {
      kept.push(qualifier);
      continue;
    }
    const [name, value] = qualifier;
    const inference = inferenceFrom(qualifier);
    if (inference) inferences.push(inference);
    else others.push(name === 'db_xref' ? value! : `${name} ${value}`);
    retired.add(value);
  }
  const note: Qualifier[] = others.length > 0 ? [['note', `lifted from ${others.join(', ')}`]] : [];
  return [...kept.filter(([name, value]) => name !== 'Name' || !retired.has(value)), ...inferences, ...note];
}

const TAG_STEP = 5;

/** A function that gives each feature in turn its new locus tag. Features that shared a tag still do. */
export function retagger(prefix: string): (feature: Feature) => Feature {
  const tags = new Map<string, string>();
  const tagFor = (old: string): string =>
    entryOf(tags, old, () => `${prefix}_${String(TAG_STEP * (tags.size + 1)).padStart(5, '0')}`);
  return (feature) => {
    const old = feature.get('locus_tag');
    if (!old) return feature;
    const retagged = (qualifier: Qualifier): Qualifier[] =>
      qualifier[0] === 'locus_tag'
        ? [
            ['locus_tag', tagFor(old)],
            ['old_locus_tag', qualifier[1]],
          ]
        : [qualifier];
    return feature.with({ qualifiers: feature.qualifiers.flatMap(retagged) });
  };
}
