// From the features of a record to GTF's lines.
import { type Feature, formatLocation, type GeneModel, type SeqRecord, type Transcript } from '@seq/core';
import { addTo, isTranscriptKey } from '@seq/core/toolkit';
import { escapeText } from '../gff3/escape.js';
import { OWN_SOURCE } from '../gff3/options.js';
import { byPosition, followEachOther, runsOneWay } from '../gff3/origin.js';
import { nextPhase, phasesOf } from '../gff3/placement.js';
import { keyOf, typeOf } from '../gff3/types.js';
import { cdsOfCodons } from '../loose-codons.js';
import { hullOf, isPlain, localParts, sameStretches, type Segment, sizeOf } from '../segment.js';
import { columnsOf, pair } from './attributes.js';
import { basesOf, codonsOf, openEndsOf } from './codons.js';
import type { Ids } from './ids.js';

/** What the lines of one feature share. */
interface Owner {
  readonly feature: Feature;
  readonly geneId?: string;
  /** The pairs that begin column 9. */
  readonly ids: string;
}

/** How some lines differ from plain ones. */
interface Extras {
  /** Whether they only restate their owner, and so have none of its qualifiers. */
  readonly isBare?: boolean;
  readonly pairs?: string;
  readonly phases?: readonly number[];
  /** The number of the first, where positions do not give their order. */
  readonly firstPart?: number;
}

const placedParts = ({ location }: Feature): Segment[] => localParts(location).filter(({ start, end }) => start <= end);

const codonPhases = (codon: readonly Segment[]): number[] =>
  codon.map((_, at) => codon.slice(0, at).reduce((phase, one) => nextPhase(phase, one), 0));

export class GtfLines {
  /** The CDS of each codon feature that lies under no RNA, and the other way round. */
  private readonly cdsOf: Map<Feature, Feature> = new Map();
  private readonly looseCodons: Map<Feature, Feature[]> = new Map();

  constructor(
    private readonly record: SeqRecord,
    private readonly seqid: string,
    private readonly model: GeneModel,
    private readonly ids: Ids,
    private readonly lose: (what: string) => void,
  ) {
    for (const [codon, cds] of cdsOfCodons(record.features)) {
      if (model.transcriptsOf(codon).length > 0 || model.transcriptsOf(cds)[0]?.feature) continue;
      this.cdsOf.set(codon, cds);
      addTo(this.looseCodons, cds, codon);
    }
  }

  of(feature: Feature): string {
    const parts = placedParts(feature);
    const transcripts = this.model.transcriptsOf(this.cdsOf.get(feature) ?? feature);
    const gene = this.model.geneOf(feature);
    const isLooseExon = gene !== undefined && feature.type === 'exon' && feature.has('Parent');
    if (parts.length === 0 || (transcripts.length === 0 && feature.type !== 'gene' && !feature.layout?.gtf && !isLooseExon)) {
      this.lose('features other than genes, transcripts and their parts, so they are left out');
      return '';
    }
    this.warnOfLoss(feature);
    if (feature.type === 'CDS') return transcripts.map((transcript) => this.cdsLines(transcript, parts)).join('');
    if (isTranscriptKey(feature.type)) return this.rnaLines(transcripts[0]!, parts);
    const type = feature.soType ?? (feature.type === 'gene' ? 'gene' : typeOf(feature, false));
    const own = transcripts.filter((transcript) => this.isFirstOfRna(transcript));
    if (own.length > 0) return own.map((transcript) => this.lines(this.owner(feature, transcript), type, parts)).join('');
    const geneId = gene ? this.ids.genes.get(gene) : (feature.get('gene_id') ?? undefined);
    const ids = (geneId ? pair('gene_id', geneId) : '') + (isLooseExon ? pair('transcript_id', geneId!) : '');
    if (feature.type !== 'gene') return this.lines({ feature, geneId, ids }, type, parts);
    if (parts.length > 1) this.lose('the parts of a gene, so it is given by its two ends');
    return this.lines({ feature, geneId, ids }, feature.layout?.gtf ? type : 'gene', [hullOf(parts)]);
  }

  private warnOfLoss(feature: Feature): void {
    const { type, location, layout } = feature;
    const odd = type === 'CDS' ? /[:^?]|order|one-of|\d\.\d/ : /[:^?<>]|order|one-of|\d\.\d/;
    if (!isPlain(location) && odd.test(formatLocation(location)))
      this.lose('uncertain or remote positions, or partial ends other than those of a CDS, so they are simplified');
    if (!layout?.gtf && feature.has('ID')) this.lose('ID and Parent, so gene_id and transcript_id take their place');
  }

  /** An RNA with several CDSs is written once for each, and its own lines go with the first. */
  private isFirstOfRna(transcript: Transcript): boolean {
    return !transcript.feature || this.model.transcriptsOf(transcript.feature)[0] === transcript;
  }

  private owner(feature: Feature, transcript: Transcript): Owner {
    const geneId = this.ids.genes.get(transcript.gene)!;
    return { feature, geneId, ids: pair('gene_id', geneId) + pair('transcript_id', this.ids.transcripts.get(transcript)!) };
  }

  private childrenOf({ feature, cds }: Transcript): readonly Feature[] {
    const parent = feature ?? this.model.parentsOf(cds!)[0];
    return parent ? this.model.childrenOf(parent) : [];
  }

  private rnaLines(transcript: Transcript, exons: readonly Segment[]): string {
    const rna = transcript.feature!;
    const owner = this.owner(rna, transcript);
    const type = rna.layout?.gtf && rna.soType ? rna.soType : 'transcript';
    const keyRead = type === 'transcript' && transcript.cds ? 'mRNA' : keyOf(type, undefined, false);
    // The RNA of an operon carries the names of its first gene only.
    const isBare = !this.isFirstOfRna(transcript) && transcript.gene !== this.model.geneOf(rna);
    const line = this.lines(owner, type, [hullOf(exons)], { isBare, pairs: keyRead === rna.type ? '' : pair('gbkey', rna.type) });
    const hasExons = this.isFirstOfRna(transcript) && this.childrenOf(transcript).some((child) => child.type === 'exon');
    return hasExons ? line : line + this.lines(owner, 'exon', exons, { isBare: true });
  }

  private cdsLines(transcript: Transcript, parts: readonly Segment[]): string {
    const cds = transcript.cds!;
    const owner = this.owner(cds, transcript);
    const codons = codonsOf(this.record, cds, parts);
    const lastCodon = basesOf(parts, sizeOf(parts) - 3, 3);
    const isWithRna = transcript.feature !== undefined && this.isFirstOfRna(transcript);
    const stated = (type: string): Segment[] =>
      (isWithRna ? this.childrenOf(transcript) : (this.looseCodons.get(cds) ?? []))
        .filter(({ soType }) => soType === type)
        .flatMap(placedParts);
    const [starts, stops] = [stated('start_codon'), stated('stop_codon')];
    // A GTF file that has no codon lines does not say whether the CDS is whole.
    const addsCodons = !(cds.layout?.gtf && (isWithRna || this.looseCodons.has(cds)));
    const stop = addsCodons && stops.length === 0 ? codons.stop : [];
    const endsInStop =
      stop.length > 0 || (stops.length > 0 && sizeOf(parts) > 3 && sameStretches(byPosition(stops, undefined), lastCodon));
    const isInOrder = followEachOther(parts);
    const coding = endsInStop && (isInOrder || stop.length > 0) ? basesOf(parts, 0, sizeOf(parts) - 3) : parts;
    const tags = openEndsOf(parts).flatMap((isOpen, at) => (isOpen ? ['cds_start_NF', 'cds_end_NF'][at]! : []));
    const pairs = tags
      .map((tag) =>
        cds.getAll('tag').includes(tag) || (cds.layout?.gtf && cds.has('codon_start') && tag === 'cds_start_NF')
          ? ''
          : pair('tag', tag),
      )
      .join('');
    const firstPart = isInOrder ? undefined : 1;
    const start = addsCodons && starts.length === 0 ? codons.start : [];
    return (
      (isWithRna ? '' : this.transcriptFor(transcript, owner, parts)) +
      this.lines(owner, 'CDS', coding, { pairs, phases: phasesOf(cds, coding), firstPart }) +
      this.lines(owner, 'start_codon', start, { isBare: true, phases: codonPhases(start) }) +
      this.lines(owner, 'stop_codon', stop, {
        isBare: true,
        phases: codonPhases(stop),
        firstPart: firstPart && coding.length + 1,
      })
    );
  }

  /** The transcript and exon lines for a CDS that has no RNA to itself. */
  private transcriptFor(transcript: Transcript, owner: Owner, parts: readonly Segment[]): string {
    const exons = transcript.feature ? placedParts(transcript.feature) : [];
    if (exons.length > 0) return this.rnaLines(transcript, exons);
    return (
      this.lines(owner, 'transcript', [hullOf(parts)], { isBare: true }) + this.lines(owner, 'exon', parts, { isBare: true })
    );
  }

  private lines({ feature, geneId, ids }: Owner, type: string, segments: readonly Segment[], extras: Extras = {}): string {
    const { isBare, pairs = '', phases, firstPart = runsOneWay(segments) ? undefined : 1 } = extras;
    const head = `${this.seqid}\t${escapeText(feature.source ?? (feature.soType ? '.' : OWN_SOURCE))}\t${escapeText(type)}`;
    const columns = isBare ? undefined : columnsOf(feature, geneId, segments.length);
    const framed = phases ?? (type.endsWith('_codon') ? this.statedCodonPhases(feature, segments) : undefined);
    const lines = segments.map(({ start, end, strand }, at) => {
      const { score = '.', pairs: own = '' } = columns?.[at] ?? {};
      const column = (ids + own + pairs + (firstPart ? pair('part', `${firstPart + at}`) : '')).slice(1) || '.';
      return `${head}\t${start}\t${end}\t${score}\t${strand < 0 ? '-' : (feature.strandMark ?? '+')}\t${framed?.[at] ?? '.'}\t${column}\n`;
    });
    return lines.join('');
  }

  /** The second line of a codon that an intron splits is a feature of its own, and its phase is its length. */
  private statedCodonPhases(feature: Feature, segments: readonly Segment[]): number[] {
    const size = sizeOf(segments);
    if (size >= 3) return codonPhases(segments);
    const [{ start, strand }] = segments as [Segment];
    const siblings = this.model.parentsOf(feature).flatMap((parent) => this.model.childrenOf(parent));
    return [siblings.some((other) => other.soType === feature.soType && (start - other.start) * strand > 0) ? size : 0];
  }
}
