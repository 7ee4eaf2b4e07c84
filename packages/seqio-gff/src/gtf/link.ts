// GTF ties lines together by gene_id and transcript_id, and often has no lines for the genes and transcripts themselves.
import { isTranscriptKey, quote } from '@seq/core/toolkit';
import { type Attribute, attributeOf, ruleOf } from '../gff3/attribute.js';
import { OWN_SOURCE } from '../gff3/options.js';
import { type Slot, slotNamed, type Ties } from '../gff3/outline.js';
import { Row } from '../gff3/row.js';
import { keyOf } from '../gff3/types.js';
import { hullOf, spans } from '../segment.js';
import type { Warn } from '../warn.js';
import { GROUP } from './grammar.js';

type Role = 'gene' | 'transcript' | 'part' | 'other';

/** A gene or transcript. */
interface Unit {
  readonly name: string;
  /** Its own line. */
  row: Row | undefined;
  readonly parts: Row[];
  /** The attribute that makes it a line's parent. */
  asParent: Attribute | undefined;
}

/** What GFF2's producers call the group of an exon, and last the gene, whose exons are then one transcript. */
const GROUP_NAMES = ['Transcript', 'mRNA', 'GenePrediction', 'CDS', 'Sequence', 'name', 'transcriptId', GROUP, 'gene_id'];
const PART_TYPE = /^((coding_)?exon|CDS|cds|intron|(start|stop)_codon)$|UTR$/i;

function roleOf(type: string): Role {
  const key = keyOf(type, undefined, false);
  return key === 'gene' ? 'gene' : isTranscriptKey(key) ? 'transcript' : PART_TYPE.test(type) ? 'part' : 'other';
}

function transcriptName(row: Row, role: Role): string | undefined {
  const name = row.get('transcript_id');
  // Some files of version 2 have GFF3's own links.
  if (name !== undefined || role === 'other' || row.id !== undefined || row.parentIds.length > 0) return name;
  return GROUP_NAMES.map((one) => row.get(one)).find(Boolean);
}

const isExon = ({ type }: Row): boolean => keyOf(type, undefined, false) === 'exon';
const isCoding = ({ type }: Row): boolean => keyOf(type, undefined, false) === 'CDS';

/** The line with these links in place of its own. The score stays first. */
function withLinks(row: Row, id: Attribute | undefined, parent: Attribute | undefined): Row {
  const attributes: Attribute[] = [];
  const own = row.attributes;
  let at = own[0]?.rule.name === 'score' ? attributes.push(own[0]) : 0;
  if (id) attributes.push(id);
  if (parent) attributes.push(parent);
  for (; at < own.length; at++) {
    const { role } = own[at]!.rule;
    if (!(id && role === 'ID') && !(parent && role === 'Parent')) attributes.push(own[at]!);
  }
  return row.withAttributes(attributes);
}

/** AUGUSTUS gives a gene or transcript line nothing but its name. */
const spelledOut = (row: Row, names: readonly Attribute[]): Row =>
  row.get(GROUP) === undefined
    ? row
    : row.withAttributes([...row.attributes.filter(({ rule }) => rule.name !== GROUP), ...names]);

/** A line for a transcript that has none. One CDS line alone is no sign of an RNA, so that line is only a placeholder. */
function madeUpRow({ name, parts }: Unit, gene: Unit | undefined): Row {
  const first = parts.find(isExon) ?? parts[0]!;
  const { start, end } = hullOf(parts);
  const codingCount = parts.filter(isCoding).length;
  const fields = { line: parts[0]!.line, start, end, strandMark: first.strandMark, phase: undefined, isExact: false };
  const isAbout = ({ rule }: Attribute): boolean =>
    /^(gene|transcript)_|^(gene|locus_tag)$/.test(rule.name) || (rule.role === 'gbkey' && isExon(first));
  const attributes = first.attributes.filter(isAbout);
  if (codingCount > 1 || parts.some((row) => isExon(row) || /UTR$/i.test(row.type)))
    return new Row({ ...fields, source: first.source, type: codingCount > 0 ? 'mRNA' : 'transcript', attributes });
  const stated = gene ? [attributeOf('stated_parent', gene.asParent!.value)] : [];
  return new Row({
    ...fields,
    source: OWN_SOURCE,
    type: 'mRNA',
    attributes: [...attributes, attributeOf('derived', name), ...stated],
  });
}

class Linker {
  private readonly genes: Map<string, Unit> = new Map();
  private readonly transcripts: Map<string, Unit> = new Map();
  private readonly roles: Map<string, Role> = new Map();

  constructor(private readonly warn: Warn) {}

  /** The gene or transcript that a line is, or the transcript that it is part of. */
  unitOf(row: Row): Unit | undefined {
    let role = this.roles.get(row.type);
    if (!role) this.roles.set(row.type, (role = roleOf(row.type)));
    const name = role === 'gene' ? (row.get('gene_id') ?? row.get(GROUP)) : this.transcriptOf(row, role);
    if (name === undefined) return undefined;
    const units = role === 'gene' ? this.genes : this.transcripts;
    let unit = units.get(name);
    const isOwnLine = role === 'gene' || role === 'transcript';
    // BRAKER writes both a transcript and an mRNA line. A line elsewhere begins another use of the name.
    const isRestated = isOwnLine && unit?.row?.start === row.start && unit.row.end === row.end;
    if (!unit || (isOwnLine && unit.row && !isRestated))
      units.set(name, (unit = { name, row: undefined, parts: [], asParent: undefined }));
    if (isRestated) unit.row = unit.row!.withAttributes(merged(unit.row!, row));
    else if (isOwnLine) unit.row = row;
    else unit.parts.push(row);
    return unit;
  }

  /** The name of a line's transcript. NCBI once gave all CDSs that lack an mRNA the same, so each further gene adds its own to it. */
  private transcriptOf(row: Row, role: Role): string | undefined {
    const name = transcriptName(row, role);
    const unit = name === undefined ? undefined : this.transcripts.get(name);
    if (!unit) return name;
    const first = unit.row ?? unit.parts[0]!;
    const [gene, firstGene] = [row.get('gene_id'), first.get('gene_id')];
    if (gene === undefined || firstGene === undefined || gene === firstGene) return name;
    const own = `${name}-${gene}`;
    if (this.transcripts.has(own)) return own;
    // A part that lies in a transcript's line belongs to it, whatever it calls the gene.
    if (role === 'transcript' ? !unit.row && spans(row, first) : unit.row && spans(first, row)) return name;
    const reason = `several genes use one transcript_id, and each is given its own transcript: ${quote(unit.name)}`;
    this.warn('suspicious', reason, row.line);
    return own;
  }

  link(rows: readonly Row[]): Row[] {
    const units = rows.map((row) => this.unitOf(row));
    const linked: Row[] = [];
    const written = new Set<Unit>();
    rows.forEach((row, at) => {
      const unit = units[at];
      const role = this.roles.get(row.type);
      const gene = unit || row.parentIds.length > 0 ? undefined : this.geneNamed(row.get('gene_id'));
      if (!unit) return void linked.push(gene ? withLinks(row, undefined, gene.asParent) : row);
      const isOwnLine = role === 'gene' || role === 'transcript';
      if ((isOwnLine || (!unit.row && unit.parts[0] === row)) && !written.has(unit)) {
        written.add(unit);
        linked.push(role === 'gene' ? this.geneRow(unit) : this.transcriptRow(unit));
      }
      if (!isOwnLine) linked.push(withLinks(row, undefined, this.parentAttribute(unit, false)));
    });
    return linked;
  }

  private parentAttribute(unit: Unit, isGene: boolean): Attribute {
    // UCSC gives a gene the name of its transcript.
    return (unit.asParent ??= attributeOf(
      'Parent',
      unit.row?.id ?? (isGene && this.transcripts.has(unit.name) ? `gene-${unit.name}` : unit.name),
    ));
  }

  private geneNamed(name: string | undefined): Unit | undefined {
    const gene = name === undefined ? undefined : this.genes.get(name);
    if (gene) this.parentAttribute(gene, true);
    return gene;
  }

  private geneRow(unit: Unit): Row {
    const id = attributeOf('ID', this.parentAttribute(unit, true).value);
    return withLinks(spelledOut(unit.row!, [attributeOf('gene_id', unit.name)]), id, undefined);
  }

  private transcriptRow(unit: Unit): Row {
    const { name, row, parts } = unit;
    const geneName = row?.get('gene_id') ?? parts[0]?.get('gene_id');
    const gene = this.geneNamed(geneName);
    if (!row && parts.some((part) => part.strand !== parts[0]!.strand))
      this.warn(
        'suspicious',
        `a transcript has lines on both strands, and is read as trans-spliced: ${quote(name)}`,
        parts[0]!.line,
      );
    const names = (): Attribute[] => [
      ...(geneName ? [attributeOf('gene_id', geneName)] : []),
      attributeOf('transcript_id', name),
    ];
    const own = !row ? madeUpRow(unit, gene) : row.get('transcript_id') === undefined ? spelledOut(row, names()) : row;
    return withLinks(own, attributeOf('ID', this.parentAttribute(unit, false).value), gene?.asParent);
  }
}

/** The attributes of a line, and those of another whose names it lacks. */
const merged = (row: Row, other: Row): Attribute[] => [
  ...row.attributes,
  ...other.attributes.filter(({ rule }) => row.get(rule.name) === undefined),
];

/** The lines of one sequence with the IDs and parents that they would have in GFF3, and a line for each transcript. */
export const linkRows = (rows: readonly Row[], warn: Warn): Row[] => new Linker(warn).link(rows);

/** The links that `linkRows` gives a line which has its ids under their usual names, and no links of its own. */
export function gtfTies(slots: readonly Slot[], type: string): Ties {
  const role = roleOf(type);
  const [gene, transcript] = [slotNamed(slots, 'gene_id'), slotNamed(slots, 'transcript_id')];
  const as = (name: string, slot: Slot | undefined): Slot | undefined => slot && { ...slot, rule: ruleOf(name) };
  const id = as('ID', role === 'gene' ? gene : role === 'transcript' ? transcript : undefined);
  const parent = as('Parent', role === 'gene' ? undefined : role === 'transcript' ? gene : transcript);
  const at = slots[0]?.rule.name === 'score' ? 1 : 0;
  const headedBy = (...links: (Slot | undefined)[]): Slot[] =>
    slots.toSpliced(at, 0, ...links.filter((one) => one !== undefined));
  const isUsual =
    gene?.isPlain && (role === 'gene' || transcript) && !['ID', 'Parent', GROUP].some((name) => slotNamed(slots, name));
  return {
    id,
    parent,
    gene,
    linked: isUsual ? headedBy(id, parent) : undefined,
    withoutParent: role === 'transcript' ? headedBy(id) : undefined,
  };
}
