// What a format cannot hold is found by writing a sample in it and reading that back, which serves plugins' formats too.
import { Feature, type Format, parse, SeqRecord, serialize } from '@seq/core';
import { attempt } from '../features/entry.js';
import type { DiffOptions } from '../options.js';
import type { HeaderChange } from '../results.js';
import { fieldsOf } from './header.js';

type Side = 'old' | 'new';
type Vocabulary = ReadonlyMap<string, Feature>;

const PROBE_RESIDUES = 'ATGACGTACTAA';
const OF_EVERY_FORMAT = ['name', 'definition', 'length'];

/** Rows of an alignment were made records by the caller, so their format says nothing of what these hold. */
const ofRecords = (format: Format<unknown> | undefined): Format<SeqRecord> | undefined =>
  format?.kind === 'sequence' ? (format as Format<SeqRecord>) : undefined;

/** The header fields in which a record says something. A record is linear unless it says otherwise. */
function statedFields(record: SeqRecord): string[] {
  const fields = [...fieldsOf(record, { identical: true, compared: true })];
  const stated = fields.filter(([field, values]) => values.length > 0 && (field !== 'topology' || record.circular));
  return [...stated.map(([field]) => field), ...(record.annotations.references?.length ? ['references'] : [])];
}

/** A short record with this header and these features, after a trip through a format. Some formats write nothing without a CDS. */
function roundTrip(format: Format<SeqRecord>, like: SeqRecord, features: readonly Feature[] = []): SeqRecord | undefined {
  if (!format.createWriter || !format.createParser) return undefined;
  const { accession, circular, description, annotations, primaryId } = like;
  const location = `1..${PROBE_RESIDUES.length}`;
  const all = [...features.map((feature) => feature.with({ location })), new Feature({ type: 'CDS', location })];
  const fields = { id: 'probe', residues: PROBE_RESIDUES, accession, circular, description, annotations, primaryId };
  return attempt(() => parse(serialize(new SeqRecord({ ...fields, features: all }), { format }), { format })[0]);
}

/** The types of feature in some records, and the names of qualifiers with their slash, each with a feature that has it. */
function vocabulary(records: readonly SeqRecord[]): Map<string, Feature> {
  const words = new Map<string, Feature>();
  const names = new Set<string>();
  for (const feature of records.flatMap(({ features }) => features)) {
    words.set(feature.type, feature);
    for (const [name] of feature.qualifiers) if (!names.has(name) && names.add(name)) words.set(`/${name}`, feature);
  }
  return words;
}

/** The words of a sample after a trip through a format. */
function wordsAfterTrip(format: Format<SeqRecord>, ...features: Feature[]): string[] | undefined {
  const back = roundTrip(format, new SeqRecord({ residues: PROBE_RESIDUES }), features);
  return back && [...vocabulary([back]).keys()];
}

/** The words that a side may have only because its format needs them, as GTF needs a transcript for every CDS. */
function addedBy(format: Format<SeqRecord> | undefined, own: Vocabulary, other: Vocabulary): string[] {
  if (!format) return [];
  const samples = [...other].flatMap(([word, feature]) => (word.startsWith('/') ? [] : feature));
  return samples
    .flatMap((sample) => wordsAfterTrip(format, sample) ?? [])
    .filter((word) => word !== 'CDS' && own.has(word) && !other.has(word));
}

/** A file of bare features states no length. Its reader gives the record one that just holds them. */
function hasGuessedLength({ residues, features, length }: SeqRecord): boolean {
  return residues === '' && features.every(({ type }) => type !== 'source') && features.some(({ end }) => end === length);
}

/** A format with one name for a record may give it the accession and version. */
function isNamedByAccession(bare: SeqRecord, { accession, annotations }: SeqRecord): boolean {
  return (
    accession !== 'unknown' &&
    bare.accession === 'unknown' &&
    [accession, `${accession}.${annotations.version}`].includes(bare.id)
  );
}

/** GFF3 has no header, so its reader takes the organism from the source feature. */
const organismOf = ({ annotations, features }: SeqRecord): string | null | undefined =>
  annotations.organism ?? features.find(({ type }) => type === 'source')?.get('organism');

/** Knows what the formats of the two sides cannot hold. */
export class FormatLimits {
  /** The types of feature, and the qualifiers with their slash, that one side has and the other's format has no place for, or that its own format adds. */
  readonly unheld: readonly string[];
  /** The caller's options, less what cannot be compared. */
  readonly options: DiffOptions;
  private readonly formats: Readonly<Record<Side, Format<SeqRecord> | undefined>>;
  /** By format and set of fields, since the records of a file mostly have the same ones. */
  private readonly probes: Map<string, string[] | undefined> = new Map();

  constructor(olds: readonly SeqRecord[], news: readonly SeqRecord[], options: DiffOptions) {
    this.formats = { old: ofRecords(options.formats?.old), new: ofRecords(options.formats?.new) };
    const isMixed = this.formats.old?.name !== this.formats.new?.name && this.holdsFeatures('old') && this.holdsFeatures('new');
    const [before, after] = [olds, news].map((records) => vocabulary(isMixed ? records : []));
    const unheld = [...this.unheldBy('old', before!, after!), ...this.unheldBy('new', after!, before!)];
    const added = [...addedBy(this.formats.old, before!, after!), ...addedBy(this.formats.new, after!, before!)];
    this.unheld = [...new Set([...unheld, ...added])];
    const types = (options.types ?? [...before!.keys(), ...after!.keys()]).filter((type) => !this.unheld.includes(type));
    const ignoreQualifiers = [...(options.ignoreQualifiers ?? []), ...this.unheld.filter((word) => word.startsWith('/'))];
    this.options = this.unheld.length > 0 ? { ...options, types, ignoreQualifiers } : options;
  }

  holdsFeatures(side: Side): boolean {
    return this.formats[side]?.keeps.includes('features') ?? true;
  }

  /** Whether a field differs only because one side's format has no place for what the other says. */
  explains({ field, lost, gained }: HeaderChange, older: SeqRecord, newer: SeqRecord): boolean {
    // A guessed length is the least that the record can have, so it counts only if it outgrows a known one.
    const [shorter, itsFormat] = older.length < newer.length ? [older, this.formats.old] : [newer, this.formats.new];
    if (field === 'length' && itsFormat && hasGuessedLength(shorter)) return true;
    if (this.formats.old?.name === this.formats.new?.name) return false;
    if (field === 'name' && (isNamedByAccession(older, newer) || isNamedByAccession(newer, older))) return true;
    if (field === 'organism' && lost.length + gained.length === 1 && organismOf(older) === organismOf(newer)) return true;
    // One format says "genomic DNA" where another has room only for "DNA".
    if (field === 'molecule type' && (lost[0]?.endsWith(` ${gained[0]}`) || gained[0]?.endsWith(` ${lost[0]}`))) return true;
    const side =
      field === 'topology' ? (older.circular ? 'new' : 'old') : gained.length === 0 ? 'new' : lost.length === 0 && 'old';
    if (!side) return false;
    const [silent, speaking] = side === 'new' ? [newer, older] : [older, newer];
    const format = this.formats[side];
    return format !== undefined && !statedFields(silent).includes(field) && !this.holds(format, field, speaking);
  }

  private unheldBy(side: Side, own: Vocabulary, other: Vocabulary): string[] {
    const format = this.formats[side];
    if (!format) return [];
    return [...other].flatMap(([word, feature]) => {
      if (own.has(word)) return [];
      const isQualifier = word.startsWith('/');
      // A qualifier is tried on a CDS, which every format of features holds.
      const back = wordsAfterTrip(format, isQualifier ? feature.with({ type: 'CDS' }) : feature);
      if (!back || back.includes(word)) return [];
      // A format with no types reads the feature back under a type of its own choosing, which is no gain.
      const usual = isQualifier ? back : wordsAfterTrip(format);
      return [
        word,
        ...back.filter((type) => !type.startsWith('/') && own.has(type) && !other.has(type) && !usual?.includes(type)),
      ];
    });
  }

  private holds(format: Format<SeqRecord>, field: string, record: SeqRecord): boolean {
    if (field === 'quality' || field === 'trace') return format.keeps.includes(field);
    const key = `${format.name} ${statedFields(record)}`;
    if (!this.probes.has(key)) {
      const back = roundTrip(format, record);
      this.probes.set(key, back && statedFields(back));
    }
    return this.probes.get(key)?.includes(field) ?? (OF_EVERY_FORMAT.includes(field) || format.keeps.includes('annotations'));
  }
}
