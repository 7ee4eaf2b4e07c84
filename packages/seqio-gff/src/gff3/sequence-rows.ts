// Turns the lines of one sequence into features a few genes at a time, so that the lines need not all be objects at once.
import { SeqError } from '@seq/core';
import { isTranscriptKey, quote } from '@seq/core/toolkit';
import type { Draft } from '../held/drafts.js';
import { NameSet } from '../names.js';
import type { Warn } from '../warn.js';
import { featuresOf, type Setting } from './features.js';
import { codeOfSequence, type Codes } from './genetic-code.js';
import type { GeneLines } from './gene-lines.js';
import { MixedFeatures } from './mixed-features.js';
import type { Circle } from './origin.js';
import type { Row } from './row.js';
import type { TidyFeature } from './tidy-feature.js';
import { linkTidyGene } from './tidy-link.js';
import { settle } from './tidy-settle.js';
import { isLandmarkType, keyOf } from './types.js';

/** What the reader of a file gives each of its sequences. */
export interface FileSetting extends Pick<Setting, 'isProtein' | 'givenCode' | 'breaks' | 'warn'> {
  readonly wantsFeatures: boolean;
  /** The IDs on the sequences before this one. */
  readonly earlierIds: NameSet;
  /** Gives GTF's lines the IDs and parents that they would have in GFF3. */
  readonly link: ((rows: readonly Row[], warn: Warn) => readonly Row[]) | undefined;
}

/** The fewest lines that are worth taking on their own. */
const GROUP_SIZE = 200;

function isLandmark(row: Row, id: string, length: number | undefined): boolean {
  if (!isLandmarkType(row.type)) return false;
  const { gbkey } = row;
  if (row.mark('Is_circular') !== undefined || gbkey === 'Src') return true;
  if (gbkey !== undefined && gbkey !== 'source') return false;
  return length === undefined ? row.type !== 'region' || row.id === id || row.id === `region:${id}` : row.end === length;
}

/** On a circle, a start after the end crosses the origin. Elsewhere it is an error. */
function repairBackwards(row: Row, circle: Circle, warn: Warn): Row {
  const { start, end, line } = row;
  if (circle && start <= circle) {
    warn('repaired', `a start after the end is read as crossing the origin: ${start}..${end}`, line);
    return row.with({ end: end + circle });
  }
  const advice = circle ? '' : '; to cross the origin, the sequence needs a line with Is_circular=true';
  throw new SeqError('syntax', `expected an end that is not before the start, ${start}, in column 5, found "${end}"${advice}`, {
    line,
  });
}

/** Whether a linked GTF line is a transcript that came with an `ID` other than its `transcript_id`. */
function isRenamed(row: Row): boolean {
  const name = row.id === undefined ? undefined : row.get('transcript_id');
  return name !== undefined && name !== row.id && isTranscriptKey(keyOf(row.type, undefined, false));
}

export class SequenceRows {
  /** The line that stands for the whole sequence. */
  landmark: Row | undefined = undefined;
  /** The line that reaches furthest. */
  furthest: Pick<Row, 'end' | 'line'> | undefined = undefined;
  isCircular: boolean = false;
  readonly ids: NameSet = new NameSet();
  readonly features: MixedFeatures = new MixedFeatures();
  private codes: Codes;
  private readonly geneIds: NameSet = new NameSet();
  private rows: Row[] = [];
  /** The furthest end of `rows`, the landmark aside. */
  private reach: number = 0;
  /** The parent or gene that a line last named. */
  private lastNamed: string | undefined = undefined;
  private isCut: boolean = false;
  /** Whether some line may bear on lines that were taken apart from it. */
  private isEntangled: boolean = false;

  constructor(
    private readonly draft: Draft,
    private readonly file: FileSetting,
    private readonly mayCut: boolean,
  ) {
    this.codes = { givenCode: file.givenCode, statedCode: codeOfSequence(undefined, draft.comment) };
  }

  /** Whether the lines must be read again, all together. */
  get hasFailed(): boolean {
    return this.isCut && this.isEntangled;
  }

  get hasTidy(): boolean {
    return this.features.all.length > this.features.others.length;
  }

  add(row: Row): void {
    if (this.mayCut && this.rows.length >= GROUP_SIZE && this.beginsGene(row)) {
      this.isCut = true;
      this.take(undefined);
    }
    if (row.start === 1) this.noteWhole(row);
    if (row.end < row.start || (this.isCut && this.continuesTaken(row))) this.isEntangled = true;
    if (!this.furthest || row.end > this.furthest.end) this.furthest = row;
    if (row.end > this.reach && row !== this.landmark) this.reach = row.end;
    this.rows.push(row);
  }

  /** Takes some lines if they are a tidy gene, and says whether it did. */
  addTidy({ table, first, end, index }: GeneLines): boolean {
    const { lines } = this.draft;
    const gene = this.isEntangled ? undefined : linkTidyGene(table, first, end);
    // A line between them may be `###`.
    if (!gene || !lines.areAdjacent(index, end - first)) return false;
    if (!gene.features.every((feature) => settle(feature, this.codes))) return false;
    this.isCut = true;
    if (this.rows.length > 0) this.take(undefined);
    gene.features.forEach((feature) => this.keepTidy(feature));
    const geneSlot = table.outlines[first]!.gene;
    if (geneSlot && !this.geneIds.addDigest(table.digestOf(first, geneSlot))) this.isEntangled = true;
    const reach = table.end(gene.furthest);
    if (!this.furthest || reach > this.furthest.end)
      this.furthest = { end: reach, line: lines.numberOf(index + gene.furthest - first) };
    return true;
  }

  /** Completes the features, once the last line has been added. */
  finish(circle: Circle): void {
    this.rows = this.rows.map((row) => (row.end < row.start ? repairBackwards(row, circle, this.file.warn) : row));
    this.take(circle);
  }

  private keepTidy(feature: TidyFeature): void {
    const { table, outline, line, lines, varying } = feature;
    const { id, key } = outline;
    this.features.all.push(feature);
    if (!id) return;
    const each = key === 'exon' || varying.includes(id) ? lines : undefined;
    for (let at = 0; at < (each?.length ?? 1); at++) {
      const digest = table.digestOf(each ? each[at]! : line, id);
      // The general reader warns of an ID that is used again.
      if (!this.ids.addDigest(digest) || this.file.earlierIds.hasDigest(digest)) this.isEntangled = true;
      // A CDS whose pieces each have an ID keeps the first.
      if (at === 0 || key === 'exon') this.features.tidyIds.push(digest);
    }
  }

  /** Whether a line belongs to a gene that has been taken. `take` would find that too, but only after all its work. */
  private continuesTaken(row: Row): boolean {
    const name = this.file.link ? row.get('gene_id') : row.parentIds[0];
    if (name === undefined || name === this.lastNamed) return false;
    this.lastNamed = name;
    return (this.file.link ? this.geneIds : this.ids).has(name);
  }

  private beginsGene(row: Row): boolean {
    if (row.start <= this.reach || row.parentIds.length > 0 || this.isEntangled) return false;
    const last = this.rows.at(-1)!;
    return this.file.link ? row.get('gene_id') !== last.get('gene_id') : row.id === undefined || row.id !== last.id;
  }

  private noteWhole(row: Row): void {
    const { id, sequence, region } = this.draft;
    if (!this.landmark && isLandmark(row, id, sequence?.residues.length || region?.end)) {
      this.landmark = row;
      this.codes = { ...this.codes, statedCode: codeOfSequence(row, this.draft.comment) };
      this.isEntangled ||= this.isCut;
    }
    if (/^(true|1)$/i.test(row.mark('Is_circular') ?? '')) this.isCircular = this.isEntangled = true;
  }

  private take(circle: Circle): void {
    const { file, landmark } = this;
    const own = file.wantsFeatures ? this.rows : this.rows.filter((row) => row === landmark);
    const rows = file.link?.(own, file.warn) ?? own;
    this.checkIds(rows);
    if (file.link) this.checkGenes(rows);
    const onMissing = (): void => void (this.isEntangled = true);
    const setting = { ...file, ...this.codes, isGtf: file.link !== undefined, circle, landmark, onMissing };
    for (const feature of featuresOf(rows, setting)) {
      this.features.all.push(feature);
      this.features.others.push(feature);
    }
    [this.rows, this.reach] = [[], 0];
  }

  /** A feature lies on one record, so lines that share an ID across sequences cannot be joined. */
  private checkIds(rows: readonly Row[]): void {
    const { earlierIds, warn } = this.file;
    const seen = new Set<string>();
    let previous: string | undefined;
    for (const { id, type, line } of rows) {
      if (id === undefined || id === previous) continue;
      previous = id;
      if (seen.size === seen.add(id).size) continue;
      if (!this.ids.add(id)) this.isEntangled = true;
      if (!earlierIds.has(id)) continue;
      const what =
        type === 'CDS'
          ? 'a CDS has the ID of one on another sequence, and each'
          : 'an ID is also used on another sequence, and each use';
      warn('suspicious', `${what} is read as a feature of its own: ${quote(id)}`, line);
    }
  }

  private checkGenes(rows: readonly Row[]): void {
    const names = new Set<string | undefined>();
    for (const row of rows) {
      names.add(row.get('gene_id'));
      // The check of IDs misses a transcript whose ID is not its name.
      if (isRenamed(row)) this.isEntangled = true;
    }
    for (const name of names) if (name !== undefined && !this.geneIds.add(name)) this.isEntangled = true;
  }
}
