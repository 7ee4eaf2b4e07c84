import { type Feature, findQualityRange, formatLocation, type SeqRecord } from '@seq/core';
import { checkRange, grouped, plural } from '@seq/core/toolkit';
import { featureName, type FeatureMapOptions, type PlotRange } from '@seq/plot';
import { alignedTable, type Cell } from './table.js';
import { bold, clipped, colouredResidues, type Screen } from './view-style.js';

const KINDS = { dna: 'bp DNA', rna: 'nt RNA', protein: 'aa protein', unknown: 'residues' };
const PREVIEW_LINES = 3;

function qualityText(quality: Uint8Array): string {
  const mean = quality.reduce((sum, score) => sum + score, 0) / quality.length;
  const kept = findQualityRange(quality);
  return `mean ${mean.toFixed(1)}; trimming keeps ${kept ? `${kept.start}..${kept.end}` : 'none'}`;
}

function summary(record: SeqRecord, screen: Screen): string {
  const { accession, annotations, quality, trace } = record;
  const facts = {
    description: record.description,
    accession: accession !== 'unknown' && [accession, annotations.version ?? []].flat().join('.'),
    organism: annotations.organism,
    date: annotations.date,
    references: annotations.references?.length,
    quality: quality?.some(Boolean) && qualityText(quality),
    trace: trace?.sampleCount && `${plural(trace.sampleCount, 'sample')}; to see it, add -o trace.html`,
  };
  const lines = Object.entries(facts).map(([name, value]) =>
    value ? `${name.padEnd(13)}${clipped(String(value), screen.columns - 13)}\n` : '',
  );
  const size = `${grouped(record.length)} ${KINDS[record.alphabet]}${record.circular ? ', circular' : ''}`;
  return `${bold(clipped(record.id, 60) || 'unnamed', screen)}  ${size}, ${plural(record.features.length, 'feature')}\n${lines.join('')}`;
}

function featureTable(features: readonly Feature[], screen: Screen): string {
  const rows = features.map((feature): [string, string, number, string] => {
    const name = featureName(feature);
    const product = feature.get('product');
    return [
      clipped(feature.type, 18),
      clipped(formatLocation(feature.location), Math.floor(screen.columns * 0.37)),
      feature.parts.reduce((sum, { start, end }) => sum + end - start + 1, 0),
      [name || feature.get('organism'), product !== name && product].filter(Boolean).join(': '),
    ];
  });
  const widthOf = (column: 0 | 1, least: number): number =>
    rows.reduce((widest, row) => Math.max(widest, row[column].length), least);
  const room = Math.max(12, screen.columns - widthOf(0, 4) - widthOf(1, 8) - 17);
  const cells = rows.map(([type, location, size, name]): Cell[] => [type, location, size, clipped(name, room)]);
  return alignedTable([['type', 'location', 'length', 'name'] as Cell[]].concat(cells)).replace(/^.*/, (heading) =>
    bold(heading, screen),
  );
}

/** The residues of a range, or else the first few lines of them. */
function residueLines({ residues, alphabet }: SeqRecord, screen: Screen, range?: PlotRange): string {
  const numberWidth = grouped(range?.end ?? Math.min(residues.length, 999)).length;
  const perLine = 10 * Math.max(1, Math.min(10, Math.floor((screen.columns - numberWidth - 1) / 11)));
  const { start, end } = range ?? { start: 1, end: Math.min(residues.length, PREVIEW_LINES * perLine) };
  let text = '';
  for (let from = start; from <= end; from += perLine) {
    const tens = residues.slice(from - 1, Math.min(end, from - 1 + perLine)).replace(/.{10}(?!$)/g, '$& ');
    text += `${grouped(from).padStart(numberWidth)}  ${colouredResidues(tens, alphabet, screen)}\n`;
  }
  return range || end === residues.length ? text : `${text}… and ${grouped(residues.length - end)} more\n`;
}

/** A record's summary, its feature table, and some of its residues. */
export function recordText(record: SeqRecord, screen: Screen, { range, types }: FeatureMapOptions): string {
  if (range) checkRange({ ...record, circular: false }, range.start, range.end);
  const wanted = types?.map((type) => type.toLowerCase());
  const features = record.features.filter(
    (feature) =>
      wanted?.includes(feature.type.toLowerCase()) !== false &&
      (!range || feature.parts.some(({ start, end, accession }) => !accession && end >= range.start && start <= range.end)),
  );
  const parts = [
    summary(record, screen),
    features.length > 0 && featureTable(features, screen),
    record.residues && residueLines(record, screen, range),
  ];
  return parts.filter(Boolean).join('\n');
}
