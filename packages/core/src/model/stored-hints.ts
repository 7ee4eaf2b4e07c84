import type { FeatureFields } from './feature-fields.js';

/** The sources for which release 1.0 added `/transl_table=11` as a CDS's last qualifier. */
const PROKARYOTIC_SOURCE = /^(Prodigal|Pyrodigal|Prokka|Bakta)/i;

/** Release 1.0 stored GFF3's source, type and strand mark in `layout.gff3`. This moves them to the fields that now hold them. */
export function withStoredHints(fields: FeatureFields): FeatureFields {
  if (!fields?.layout?.gff3) return fields;
  const { gff3, ...layout } = fields.layout;
  const { key, type, source, strand } = Object(gff3) as Record<string, unknown>;
  if (typeof type !== 'string' || typeof source !== 'string') return fields;
  const isAssumed = key === 'CDS' && PROKARYOTIC_SOURCE.test(source) && `${fields.qualifiers?.at?.(-1)}` === 'transl_table,11';
  return {
    source: source === '.' ? undefined : source,
    soType: key === fields.type ? type : undefined,
    // A flip put an unstranded feature on the minus strand, and that is how it was then written.
    strandMark: (strand === '.' || strand === '?') && !`${fields.location as string}`.includes('complement') ? strand : undefined,
    assumed: isAssumed ? ['transl_table'] : undefined,
    ...fields,
    layout: Object.keys(layout).length > 0 ? layout : undefined,
  };
}
