import {
  type Feature,
  type FormatWriter,
  type GeneModel,
  geneModel,
  SeqError,
  type SeqRecord,
  type WriteContext,
} from '@seq/core';
import { isTranscriptKey } from '@seq/core/toolkit';
import { warnOfHeader } from '../header-loss.js';
import { cdsOfCodons } from '../loose-codons.js';
import { hullOf, localParts, type Segment, sizeOf } from '../segment.js';
import { type IdOptions, idWriter } from '../sequence-id.js';
import { clip, extraName, THICK_TYPE } from './features.js';

export type BedOptions = IdOptions & { readonly columns: number; readonly name: string };

/** What one line shows: a feature, and the part of it that is drawn thick. */
type Item = readonly [feature: Feature, thick?: Feature];

const NAMES = ['label', 'transcript_id', 'Name', 'locus_tag', 'gene', 'ID', 'protein_id', 'product'];
/** The isoforms of a gene share its names. */
const RNA_NAMES = ['label', 'transcript_id', 'Name', 'ID', 'locus_tag', 'gene', 'protein_id', 'product'];
const KEPT = /^(label|ID|score|color|column_\d+)$/;
const KEYS_READ_BACK = ['misc_feature', 'mRNA', 'misc_RNA'];

const isThickPart = (feature: Feature): boolean => feature.get('so_type') === THICK_TYPE;

/** A transcript's line stands for its gene and its parts too. */
function itemsOf(feature: Feature, model: GeneModel): Item[] {
  const { type } = feature;
  const transcripts = model.transcriptsOf(feature);
  if (isTranscriptKey(type)) return transcripts.map(({ cds }) => [feature, cds]);
  if (type === 'CDS') return transcripts.some((transcript) => transcript.feature) ? [] : [[feature, feature]];
  if (type === 'gene' && model.geneOf(feature)?.transcripts.length) return [];
  if (type === 'source' || transcripts.length > 0 || (isThickPart(feature) && model.parentsOf(feature).length > 0)) return [];
  return [[feature, model.childrenOf(feature).find(isThickPart)]];
}

/** The blocks of a line rise along one strand, so other locations take several lines. Parts that overlap are merged. */
function runsOf(parts: readonly Segment[]): Segment[][] {
  const runs: Segment[][] = [];
  for (const part of parts) {
    const run = runs.at(-1);
    const last = run?.at(-1);
    if (!run || !last || last.strand !== part.strand || (part.start - last.start) * part.strand <= 0) runs.push([part]);
    else if (part.start <= last.end && last.start <= part.end) run[run.length - 1] = hullOf([last, part]);
    else run.push(part);
  }
  return runs.map((run) => (run[0]!.strand > 0 ? run : run.reverse()));
}

/** The parts of a feature that lie on the line for a stretch. */
const partsOn = ({ start, end, strand }: Segment, { location }: Feature): Segment[] =>
  localParts(location).filter((part) => part.strand === strand && part.start <= end && part.end >= start);

function thickColumns([{ layout }, thick]: Item, hull: Segment): number[] {
  const { start, end } = hull;
  const inside = thick ? partsOn(hull, thick) : [];
  if (inside.length > 0) return [Math.max(start, hullOf(inside).start) - 1, Math.min(end, hullOf(inside).end)];
  const style = layout?.bedThick;
  return style === 'whole' ? [start - 1, end] : style === 'end' ? [end, end] : style === 'zero' ? [0, 0] : [start - 1, start - 1];
}

/** Whether the blocks of a line, from one end of its thick part to the other, are as many bases as the CDS has on it. */
function keepsCoding(blocks: readonly Segment[], cds: Feature): boolean {
  const inside = partsOn(hullOf(blocks), cds);
  return inside.length === 0 || sizeOf(clip(blocks, hullOf(inside))) === sizeOf(inside);
}

function extrasOf(feature: Feature, count: number): string[] {
  const extras: string[] = [];
  for (let value; typeof (value = feature.get(extraName(count + extras.length + 1))) === 'string';) extras.push(value);
  return extras;
}

const commentLines = ({ annotations: { comments = [] } }: SeqRecord): string[] =>
  comments
    .flatMap((comment) => comment.split(/\r\n?|\n/))
    .map((line) => (/^(track|browser) /.test(line) ? line : `# ${line}`.trimEnd()));

export function createBedWriter(context: WriteContext<BedOptions>): FormatWriter<SeqRecord> {
  const { options } = context;
  if (options.columns > 12 || [1, 2, 10, 11].includes(options.columns))
    throw new SeqError('invalid-argument', `expected 3 to 9, or 12, for bed's option columns, found ${options.columns}`);
  const asked = options.name ? [options.name] : [];
  const [rnaNames, otherNames] = [asked.concat(RNA_NAMES), asked.concat(NAMES)];
  const idOf = idWriter('bed', context);
  const lose = (what: string): void => context.warn('data-loss', `bed cannot hold ${what}`);
  /** Every line of a file has as many columns as the first. */
  let count = options.columns;

  function lineOf(id: string, item: Item, blocks: readonly Segment[]): string {
    const [feature] = item;
    const hull = hullOf(blocks);
    const { start, end, strand } = hull;
    const names = isTranscriptKey(feature.type) ? rnaNames : otherNames;
    const name = names.map((one) => feature.get(one)).find(Boolean) ?? (feature.layout?.bedColumns ? '.' : feature.type);
    const columns = [
      ...[id, start - 1, end, name, feature.get('score') || 0, strand < 0 ? '-' : feature.strandMark ? '.' : '+'],
      ...[
        ...thickColumns(item, hull),
        /^\d+,\d+,\d+$/.test(feature.get('color') ?? '') ? feature.get('color') : 0,
        blocks.length,
      ],
      blocks.map((block) => `${block.end - block.start + 1},`).join(''),
      blocks.map((block) => `${block.start - start},`).join(''),
    ];
    const cells = [...columns.slice(0, count), ...extrasOf(feature, count)];
    return `${cells.map((cell) => `${cell}`.replace(/[\t\r\n]/g, ' ')).join('\t')}\n`;
  }

  function write(id: string, item: Item): void {
    const [{ type, location, qualifiers, layout }, thick] = item;
    const asRead = Number(layout?.bedColumns);
    count ||= asRead >= 3 && asRead <= 9 ? Math.floor(asRead) : 12;
    const runs = runsOf(localParts(location));
    if (runs.length === 0) lose('a feature that has no place on its record, so it is left out');
    if (runs.length > 1) lose('a feature that crosses the origin or changes strand on one line, so it is given several');
    if (count < 12 && (thick?.type === 'CDS' || runs.some((run) => run.length > 1))) lose(`exons or a CDS in ${count} columns`);
    else if (thick?.type === 'CDS' && !runs.every((run) => keepsCoding(run, thick)))
      lose('a frameshift, or a CDS that does not follow the exons, so its protein changes');
    if (count < 6 && !item[0].strandMark) lose(`a strand in ${count} columns`);
    if (item[0].soType || !KEYS_READ_BACK.includes(type) || !qualifiers.every(([name]) => KEPT.test(name)))
      lose('keys, sources, partial ends or qualifiers other than a name, a score and a color, so they are left out');
    for (const run of runs) context.output(lineOf(id, item, run));
  }

  return {
    write(record) {
      const id = idOf(record);
      warnOfHeader('bed', record, ['comments'], context);
      if (record.description || record.circular) lose('a description or a topology, so they are left out');
      for (const line of commentLines(record)) context.output(`${line}\n`);
      const model = geneModel(record);
      // Codon lines only restate their CDS.
      const codons = cdsOfCodons(record.features);
      for (const feature of record.features)
        if (!codons.has(feature)) for (const item of itemsOf(feature, model)) write(id, item);
    },
  };
}
