import type { Feature, Field, FormatWriter, SeqRecord, WriteContext } from '@seq/core';
import { accuraciesOf, BASES, requireNucleotides, requireResidues, warnOfTraceLoss } from '@seq/core/toolkit';
import { CLIP, cutoffsFor, isClippedEnd, isOwnStretch } from '../clips.js';
import { linesOf, pieces } from '../text.js';
import { TYPED_CODES } from './record.js';
import { INDENT, tagLines } from './tags.js';

const SCORES_PER_LINE = 20;

const coded = (code: string, values: readonly string[]): Field[] => values.map((value) => [code, value]);

/** io_lib reads only one score for each call, so four are written only for a read that came with them in this format. */
const writesFourScores = ({ trace }: SeqRecord): boolean => Boolean(trace?.accuracies) && trace?.sampleCount === 0;

function scoreLines(record: SeqRecord, context: WriteContext): Field[] {
  const four = writesFourScores(record) ? accuraciesOf(record, context) : undefined;
  const words = Array.from(record.quality ?? [], (score, at) => (four ? BASES.map((base) => four[base][at]).join() : score));
  const size = four ? SCORES_PER_LINE / 4 : SCORES_PER_LINE;
  return Array.from({ length: Math.ceil(words.length / size) }, (_, index) => {
    return ['AV', (index > 0 ? INDENT : '') + words.slice(index * size, (index + 1) * size).join(' ')];
  });
}

/** The number of positions in an ON line, such as `1..43 0 45..63`. */
function countPositions(text: string): number {
  return (text.match(/\S+/g) ?? []).reduce((count, word) => {
    const [from = 0, to = from] = word.split('..').map(Number);
    return count + Math.abs(to - from) + 1;
  }, 0);
}

function headerLines({ annotations, length }: SeqRecord, context: WriteContext): Field[] {
  const { comments = [], other = [], ...typed } = annotations;
  let kept = other.filter(([code]) => /^[A-Z][A-Z\d]$/.test(code) && !TYPED_CODES.includes(code));
  if (kept.length < other.length || Object.keys(typed).length > 0)
    context.warn('data-loss', 'exp keeps only the comments and two-letter fields of the header');
  const positions = kept.flatMap(([code, value]) => (code === 'ON' ? [value] : [])).join(' ');
  if (positions && countPositions(positions) !== length) {
    context.warn('data-loss', 'the original positions (ON) no longer fit the sequence, and are left out');
    kept = kept.filter(([code]) => code !== 'ON');
  }
  return [...kept.flatMap(([code, value]) => coded(code, linesOf(value))), ...coded('CC', comments.flatMap(linesOf))];
}

function featureLines(record: SeqRecord, context: WriteContext): Field[] {
  const { length } = record;
  function ends(kind: 'quality' | 'sequencing_vector', letter: string): Field[] {
    const [left, right] = cutoffsFor(record, kind);
    return left > 0 || right <= length
      ? [
          [`${letter}L`, `${left}`],
          [`${letter}R`, `${right}`],
        ]
      : [];
  }
  function lines(feature: Feature): Field[] {
    if (feature.has('tag_type') && feature.parts.some(isOwnStretch)) return coded('TG', tagLines(feature));
    if (feature.get(CLIP) === 'cloning_vector') return feature.parts.map(({ start, end }) => ['CS', `${start}..${end}`]);
    if (!isClippedEnd(feature, 'quality', length) && !isClippedEnd(feature, 'sequencing_vector', length))
      context.warn('data-loss', 'exp keeps only the features that are tags or clips');
    return [];
  }
  return [...ends('quality', 'Q'), ...ends('sequencing_vector', 'S'), ...record.features.flatMap(lines)];
}

export function createExpWriter(context: WriteContext): FormatWriter<SeqRecord> {
  function put(fields: readonly Field[]): void {
    for (const [code, value] of fields) {
      if (/[\r\n]/.test(value)) context.warn('data-loss', 'a line break in a name or description is written as a space');
      context.output(`${`${code}   ${value.replace(/[\r\n]+/g, ' ')}`.trimEnd()}\n`);
    }
  }
  return {
    write(record) {
      requireNucleotides(record, 'write exp for');
      requireResidues(record);
      warnOfTraceLoss(record, context, 'exp', writesFourScores(record) ? ['accuracies'] : []);
      const { accession, description, residues } = record;
      const id = record.id.trim() || 'unnamed';
      const header = headerLines(record, context);
      put([['ID', id], ...coded('EN', header.some(([code]) => code === 'EN') ? [] : [id])]);
      put([...coded('AC', accession === 'unknown' ? [] : [accession]), ...coded('DE', description ? [description] : [])]);
      put([...header, ...scoreLines(record, context), ['SQ', '']]);
      for (const line of pieces(residues, 60)) context.output(`${INDENT}${pieces(line, 10).join(' ')}\n`);
      context.output('//\n');
      put(featureLines(record, context));
    },
  };
}
