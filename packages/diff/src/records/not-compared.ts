import { type Format, parse, type SeqRecord, serialize } from '@seq/core';
import { attempt } from '../features/entry.js';
import type { DiffOptions } from '../options.js';
import type { HeaderChange } from '../results.js';
import { fieldsOf } from './header.js';

const PROBE_RESIDUES = 'ACGTACGTACGT';
const OF_EVERY_FORMAT = ['name', 'definition', 'length'];

/** The header fields in which a record says something. A record is linear unless it says otherwise. */
function statedFields(record: SeqRecord): string[] {
  const fields = [...fieldsOf(record, { identical: true, compared: true })];
  const stated = fields.filter(([field, values]) => values.length > 0 && (field !== 'topology' || record.circular));
  return [...stated.map(([field]) => field), ...(record.annotations.references?.length ? ['references'] : [])];
}

/** The fields of a header that come back after it is written in a format. Trying it out serves plugins' formats too. */
function survivors(record: SeqRecord, format: Format<SeqRecord>): string[] | undefined {
  if (!format.createWriter || !format.createParser) return undefined;
  const { accession, circular, description, annotations, id } = record;
  const short = record.with({ residues: PROBE_RESIDUES, features: [], quality: undefined, trace: undefined, layout: undefined });
  const probe = short.with({ id: `${id}_probe`, accession, circular, description, annotations });
  const [back] = attempt(() => parse(serialize(probe, { format }), { format })) ?? [];
  return back && statedFields(back);
}

/** Knows what the formats of the two sides cannot hold. */
export class FormatLimits {
  /** By format and set of fields, since the records of a file mostly have the same ones. */
  private readonly probes: Map<string, string[] | undefined> = new Map();

  constructor(private readonly formats: NonNullable<DiffOptions['formats']> = {}) {}

  holdsFeatures(side: 'old' | 'new'): boolean {
    return this.formats[side]?.keeps.includes('features') ?? true;
  }

  /** Whether a field differs only because one side's format has no place for what the other says. */
  explains({ field, lost, gained }: HeaderChange, older: SeqRecord, newer: SeqRecord): boolean {
    if (this.formats.old?.name === this.formats.new?.name) return false;
    if (field === 'name' && (isNamedByAccession(older, newer) || isNamedByAccession(newer, older))) return true;
    const side =
      field === 'topology' ? (older.circular ? 'new' : 'old') : gained.length === 0 ? 'new' : lost.length === 0 && 'old';
    if (!side) return false;
    const [silent, speaking] = side === 'new' ? [newer, older] : [older, newer];
    const format = this.formats[side];
    return format !== undefined && !statedFields(silent).includes(field) && !this.holds(format, field, speaking);
  }

  private holds(format: Format<SeqRecord>, field: string, record: SeqRecord): boolean {
    if (field === 'quality' || field === 'trace') return format.keeps.includes(field);
    const key = `${format.name} ${statedFields(record)}`;
    if (!this.probes.has(key))
      this.probes.set(
        key,
        attempt(() => survivors(record, format)),
      );
    return this.probes.get(key)?.includes(field) ?? (OF_EVERY_FORMAT.includes(field) || format.keeps.includes('annotations'));
  }
}

/** A format with one name for a record may give it the accession and version. */
function isNamedByAccession(bare: SeqRecord, { accession, annotations }: SeqRecord): boolean {
  return (
    accession !== 'unknown' &&
    bare.accession === 'unknown' &&
    [accession, `${accession}.${annotations.version}`].includes(bare.id)
  );
}
