// Nearly all genes of a large annotation are tidy: their lines stand together, each after its one parent, and leave nothing to
// guess or to warn of. Such a gene is linked without making rows of its lines. Any other is left to the general reader.
import type { LineTable } from './line-table.js';
import type { Outline, Slot } from './outline.js';
import { TidyFeature } from './tidy-feature.js';

/** Lines that differ in these are not the pieces of one feature. */
const IDENTIFYING = /^(locus_tag|protein_id|product)$/;

/** How many features back a parent, or the first line of a feature, is looked for. */
const MAX_SEARCH = 100;

/** The linked features of a gene's lines. */
export interface TidyGene {
  readonly features: readonly TidyFeature[];
  /** The first line that reaches as far as any. */
  readonly furthest: number;
}

const isGtfTranscript = ({ withoutParent }: Outline): boolean => withoutParent !== undefined;

class GeneLinker implements TidyGene {
  readonly features: TidyFeature[] = [];
  /** The parent of the line before. */
  private parent: TidyFeature | undefined = undefined;

  constructor(
    private readonly table: LineTable,
    public furthest: number,
  ) {}

  /** Says whether the gene is still tidy. */
  add(line: number, outline: Outline): boolean {
    const { table } = this;
    if (table.start(line) > table.end(line)) return false;
    if (table.end(line) > table.end(this.furthest)) this.furthest = line;
    const parent = (this.parent = outline.parent && this.parentOf(line, outline, outline.parent));
    if (parent ? !this.adopt(parent, line, outline) : !this.mayLackParent(outline)) return false;
    if (parent?.cds && outline.key === 'CDS') return this.addLine(parent.cds, line, outline);
    const last = this.features[this.features.length - 1];
    if (parent && outline.key === 'exon' && last!.outline === outline && last!.parent === parent) {
      (last!.lines ??= [last!.line]).push(line);
      return true;
    }
    const namesake = parent && outline.mayHaveLines && outline.id ? this.named(line, outline.id, parent) : undefined;
    if (namesake) return namesake.parent === parent && this.addLine(namesake, line, outline);
    const feature = new TidyFeature(table, line, outline, parent);
    if (parent && outline.key === 'CDS') parent.cds = feature;
    this.features.push(feature);
    return true;
  }

  /** The last feature, of those after `first`, whose ID is the value in a slot. */
  private named(line: number, slot: Slot, first?: TidyFeature): TidyFeature | undefined {
    const { features } = this;
    for (let at = features.length - 1; at >= 0 && at >= features.length - MAX_SEARCH && features[at] !== first; at--)
      if (this.isNamed(features[at], line, slot)) return features[at];
    return undefined;
  }

  private isNamed(feature: TidyFeature | undefined, line: number, slot: Slot): boolean {
    return feature?.outline.id !== undefined && this.table.isSame(line, slot, feature.line, feature.outline.id);
  }

  private parentOf(line: number, outline: Outline, slot: Slot): TidyFeature | undefined {
    const { parent: last, features } = this;
    const found = this.isNamed(last, line, slot)
      ? last
      : this.isNamed(features[0], line, slot)
        ? features[0]
        : this.named(line, slot);
    // In GTF, a transcript is under a gene and any other line under a transcript.
    return found && outline.gene && isGtfTranscript(outline) === isGtfTranscript(found.outline) ? undefined : found;
  }

  /** GTF need not have a line for the gene, whose first line is then a transcript. */
  private mayLackParent(outline: Outline): boolean {
    const head = this.features[0];
    return isGtfTranscript(outline) ? !head || isGtfTranscript(head.outline) : !outline.parent && !head;
  }

  private adopt(parent: TidyFeature, line: number, { key, type }: Outline): boolean {
    parent.hasChildren = true;
    if (key === 'exon') (parent.exons ??= []).push(line);
    else if (key === 'misc_feature' && type === 'stop_codon') (parent.stops ??= []).push(line);
    return parent.key !== 'exon' && parent.key !== 'CDS' && this.table.strandMark(line) === this.table.strandMark(parent.line);
  }

  /** The lines of a feature share an ID. Those of a CDS may also have none, or each its own. */
  private addLine(feature: TidyFeature, line: number, outline: Outline): boolean {
    if (outline !== feature.outline) return false;
    const isAlike = !outline.hasScore && this.table.hasSamePairs(line, feature.line);
    if (!isAlike && !this.noteVarying(feature, line)) return false;
    (feature.lines ??= [feature.line]).push(line);
    return true;
  }

  private noteVarying(feature: TidyFeature, line: number): boolean {
    const { slots, id, gene } = feature.outline;
    for (const slot of slots) {
      if (slot === gene || feature.varying.includes(slot) || this.table.isSame(line, slot, feature.line)) continue;
      if (IDENTIFYING.test(slot.rule.name) || (slot === id && feature.lines)) return false;
      feature.varying = [...feature.varying, slot];
    }
    return true;
  }
}

/** Links the lines from `first` up to `end`. It gives nothing unless they are a tidy gene so far. */
export function linkTidyGene(table: LineTable, first: number, end: number): TidyGene | undefined {
  const linker = new GeneLinker(table, first);
  for (let line = first; line < end; line++) {
    const outline = table.outlines[line];
    if (!outline?.isTidy || !linker.add(line, outline)) return undefined;
  }
  return linker;
}
