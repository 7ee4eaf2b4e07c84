import type { Alignment, Field, FormatWriter, WriteContext } from '@seq/core';
import { longest, oneLine, oneWord } from '../writing/layout.js';
import { type Line, named, prepare } from '../writing/prepare.js';

const hasOwnLine = /* @__PURE__ */ named('track', 'header', 'comment', 'emptyRow');
const isPair = (field: Field): boolean => !hasOwnLine(field) && /^[^\s=]+$/.test(field[0]) && /^[^\s=]+$/.test(field[1]);

/** The name, start, size, strand and source size of an "s" line. */
function placeOf({ row, name }: Line, context: WriteContext): string[] {
  const { start, end, strand, residueCount } = row;
  const place = { record: name };
  if (end - start + 1 !== residueCount)
    context.warn('data-loss', "a row's range is changed to count one position for each residue", place);
  if (row.sourceLength === undefined)
    context.warn('missing-data', "where a source's length is unknown, the row's end is written for it", place);
  const total = Math.max(row.sourceLength ?? end, start - 1 + residueCount);
  const offset = strand === 1 ? start - 1 : total - (start - 1 + residueCount);
  return [name, String(offset), String(residueCount), strand === 1 ? '+' : '-', String(total)];
}

export function createMafWriter(context: WriteContext): FormatWriter<Alignment> {
  let hasHeader = false;
  return {
    write(alignment) {
      const lines = prepare(alignment, context, {
        format: 'maf',
        ranges: true,
        sourceLengths: true,
        mayRepeat: true,
        gap: '-',
        annotations: (field) => hasOwnLine(field) || isPair(field),
        rowAnnotations: named('context'),
        rowColumnAnnotations: named('quality'),
      });
      const { annotations } = alignment;
      const each = (name: string, tag: string, fields: readonly Field[] = annotations): string =>
        fields.map(([key, value]) => (key === name ? `${tag} ${oneLine(value, context)}\n` : '')).join('');
      // A file has one header, so that of a later input becomes a comment.
      let text = hasHeader
        ? each('track', '# track') + each('header', '# maf')
        : each('track', 'track') + (each('header', '##maf') || '##maf version=1\n');
      text += each('comment', '#');
      text += `${text && '\n'}a${annotations.map((field) => (isPair(field) ? ` ${field.join('=')}` : '')).join('')}\n`;
      const places = lines.map((line) => placeOf(line, context));
      const widths = places[0]!.map((_, column) => longest(places.map((place) => place[column]!)));
      lines.forEach(({ row, name, text: residues }, index) => {
        const place = places[index]!.map((word, column) =>
          column === 0 ? word.padEnd(widths[0]!) : word.padStart(widths[column]!),
        ).join(' ');
        const quality = row.columnAnnotations.find(named('quality'));
        text += `s ${place} ${residues}\n`;
        if (quality) text += `q ${name.padEnd(place.length)} ${oneWord(quality[1], context)}\n`;
        text += each('context', `i ${name.padEnd(widths[0]!)}`, row.annotations);
      });
      context.output(`${text}${each('emptyRow', 'e')}\n`);
      hasHeader = true;
    },
  };
}
