import { grouped, plural, reverseComplementResidues } from '@seq/core/toolkit';
import type { Stretch } from '../../protocol.js';
import { shortened } from '../../words.js';
import type { SequenceData } from '../../worker/sequence-data.js';
import { type Child, svg } from '../dom.js';
import { type CutLabel, type Piece, type Row, SIZES } from './layout.js';

/** The room on either side of the letters, in pixels. */
export const MARGIN = 12;
const NAME_LETTER = 6.8;
const TIP = 6;

/** What is marked on top of the sequence. */
export interface Marks {
  readonly selected: readonly Stretch[];
  /** The index of the selected feature, or of the one that is drawn in its stead. */
  readonly feature?: number;
  readonly matches: readonly Stretch[];
}

const leftOf = (position: number, row: Row): number => (position - row.start) * SIZES.letter;
const middleOf = (position: number, row: Row): number => leftOf(position, row) + SIZES.letter / 2;

/** Each letter has its own place, so the columns line up in any font. */
function letters(text: string, positions: readonly number[], row: Row, y: number, className: string): SVGElement {
  return svg('text', { class: `letters ${className}`, x: positions.map((position) => middleOf(position, row)).join(' '), y }, [
    text,
  ]);
}

function strands(row: Row, { residues, alphabet, hasBases }: SequenceData): Child[] {
  const text = residues.slice(row.start - 1, row.end);
  const positions = Array.from(text, (_, at) => row.start + at);
  const complement = hasBases && [...reverseComplementResidues(text, alphabet, residues)].reverse().join('');
  return [
    letters(text, positions, row, row.basesTop + 12, 'plus'),
    complement && letters(complement, positions, row, row.basesTop + SIZES.line + 12, 'minus'),
  ];
}

/** Long numbers need more room than ten letters give. */
function ruler(row: Row, length: number): Child[] {
  const step = length >= 10_000_000 ? 20 : 10;
  const y = row.rulerTop + 1;
  let path = `M0 ${y}H${leftOf(row.end + 1, row)}`;
  const numbers: Child[] = [];
  for (let position = row.start + 4; position <= row.end; position += 5) {
    path += `M${middleOf(position, row)} ${y}v${position % 10 ? 2 : 4}`;
    if ((position - row.start + 1) % step === 0)
      numbers.push(svg('text', { class: 'number', x: leftOf(position + 1, row), y: y + 13 }, [grouped(position)]));
  }
  return [svg('path', { class: 'ruler', d: path }), ...numbers];
}

/** A stretch is shaded on both strands, and more strongly on its own. */
function shade({ start, end, strand }: Stretch, row: Row, className: string): Child[] {
  const [from, to] = [Math.max(start, row.start), Math.min(end, row.end)];
  if (from > to) return [];
  const box = { class: className, x: leftOf(from, row), width: (to - from + 1) * SIZES.letter };
  const ownTop = strand > 0 ? row.basesTop : row.rulerTop - SIZES.line;
  return [
    svg('rect', { ...box, y: row.basesTop, height: row.rulerTop - row.basesTop }),
    svg('rect', { ...box, y: ownTop, height: SIZES.line }),
  ];
}

function cutMark({ text, cuts, x, left, line }: CutLabel, row: Row): SVGElement {
  const y = row.basesTop - 6 - line * SIZES.cutLine;
  const [{ start, end, strand, cutAfter, overhang }] = cuts as [CutLabel['cuts'][number]];
  const middle = row.basesTop + SIZES.line;
  const bottom = x + overhang * SIZES.letter;
  const edge = Math.max(0, Math.min(bottom, leftOf(row.end + 1, row)));
  const about = cuts.map(
    ({ enzyme, overhang: left }) => `${enzyme}: ${left ? `${Math.abs(left)}-base ${left > 0 ? 5 : 3}′ overhang` : 'blunt'}`,
  );
  return svg('g', { class: 'cut', 'data-site': [start, end, strand].join() }, [
    svg('title', {}, [`Cut after ${grouped(cutAfter)}\n${about.join('\n')}`]),
    svg('path', { d: `M${x} ${left < x ? y + 2 : y - 8}V${middle}` }),
    svg('path', { class: 'stagger', d: `M${x} ${middle}H${edge}${edge === bottom ? `v${SIZES.line}` : ''}` }),
    svg('text', { x: left + 3, y }, [text]),
  ]);
}

/** Each amino acid stands under the middle base of its codon. Every other codon is shaded, to show the frame. */
function translation(piece: Piece, row: Row, top: number): Child[] {
  const { protein, skipped } = piece.glyph.coding!;
  const size = piece.glyph.parts.reduce((sum, { start, end }) => sum + end - start + 1, 0);
  const positions: number[] = [];
  let [text, shaded] = ['', ''];
  for (let position = Math.max(piece.start, row.start); position <= Math.min(piece.end, row.end); position++) {
    const offset = piece.before - skipped + (piece.strand > 0 ? position - piece.start : piece.end - position);
    const codon = Math.floor(offset / 3);
    const letter = protein[codon] ?? (codon === protein.length && skipped + 3 * codon + 3 <= size ? '*' : undefined);
    if (!letter) continue;
    if (codon % 2 === 0) shaded += `M${leftOf(position, row)} ${top}h${SIZES.letter}v${SIZES.codons - 1}h${-SIZES.letter}z`;
    if (offset % 3 !== 1) continue;
    positions.push(position);
    text += letter;
  }
  return [
    svg('path', { class: 'codons', d: shaded, fill: piece.glyph.colour }),
    text && letters(text, positions, row, top + 11, 'protein'),
  ];
}

function isDark(colour: string): boolean {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return 0.299 * red! + 0.587 * green! + 0.114 * blue! < 125;
}

function arrow(piece: Piece, row: Row, top: number, isSelected: boolean): SVGElement {
  const { glyph, start, end, strand, hasTip } = piece;
  const [left, right] = [leftOf(Math.max(start, row.start), row), leftOf(Math.min(end, row.end) + 1, row)];
  const leftTip = hasTip && strand < 0 && start >= row.start ? TIP : 0;
  const rightTip = hasTip && strand > 0 && end <= row.end ? TIP : 0;
  const y = top + (glyph.coding ? SIZES.codons : 0);
  const [middle, bottom] = [y + (SIZES.bar - 2) / 2, y + SIZES.bar - 2];
  const d = `M${left + leftTip} ${y}H${right - rightTip}L${right} ${middle}L${right - rightTip} ${bottom}H${left + leftTip}L${left} ${middle}z`;
  const room = Math.floor((right - left - 8) / NAME_LETTER);
  // Where the tip is on another row, the name says which way the feature runs.
  const isSigned = glyph.isDirected && !leftTip && !rightTip && room > glyph.name.length + 2;
  const name = !isSigned ? glyph.name : strand > 0 ? `${glyph.name} ›` : `‹ ${glyph.name}`;
  return svg('g', { class: isSelected ? 'piece chosen' : 'piece', 'data-feature': piece.feature }, [
    svg('title', {}, [`${glyph.type} ${glyph.name}`]),
    ...(glyph.coding ? translation(piece, row, top) : []),
    svg('path', { class: 'bar', d, fill: glyph.colour }),
    room >= 3 &&
      svg('text', { class: isDark(glyph.colour) ? 'name pale' : 'name', x: (left + right) / 2, y: middle + 4 }, [
        shortened(name, room),
      ]),
  ]);
}

/** One row: cut sites, both strands, a ruler, and the features with their translations. */
export function drawRow(row: Row, data: SequenceData, marks: Marks): SVGElement {
  const width = leftOf(row.end + 1, row) + 2 * MARGIN;
  return svg('svg', { width, height: row.height, viewBox: `${-MARGIN} 0 ${width} ${row.height}`, 'data-start': row.start }, [
    ...marks.matches.flatMap((match) => shade(match, row, 'match')),
    ...marks.selected.flatMap((part) => shade(part, row, 'selected')),
    ...strands(row, data),
    ...ruler(row, data.residues.length),
    ...row.labels.map((label) => cutMark(label, row)),
    ...row.pieces.map(({ piece, top }) => arrow(piece, row, top, piece.feature === marks.feature)),
    row.leftOut > 0 &&
      svg('text', { class: 'number left-out', y: row.height - SIZES.gap }, [`and ${plural(row.leftOut, 'more feature')}`]),
  ]);
}
