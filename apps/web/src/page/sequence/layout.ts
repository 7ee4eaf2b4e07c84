// Where everything lies in the rows of a sequence view. It draws nothing.
import type { CutSite } from '@seq/utils';
import type { Stretch } from '../../protocol.js';
import type { Glyph, SequenceData } from '../../worker/sequence-data.js';

/** In pixels. */
export const SIZES = { letter: 8.25, line: 16, cutLine: 13, ruler: 17, bar: 17, codons: 15, gap: 12 } as const;
const CUT_LETTER = 6.6;
/** Beyond this many overlapping features, a row says how many it leaves out. */
const MOST_LANES = 12;
const BUCKET = 4096;

/** One part of a feature. */
export interface Piece extends Stretch {
  readonly feature: number;
  readonly glyph: Glyph;
  /** How many of the feature's residues come before it. */
  readonly before: number;
  readonly hasTip: boolean;
}

/** The enzymes that cut the plus strand at one place. */
export interface CutLabel {
  readonly text: string;
  readonly cuts: readonly CutSite[];
  /** From the row's first letter. */
  readonly x: number;
  readonly left: number;
  /** 0 is next to the bases. */
  readonly line: number;
}

export interface Row {
  readonly start: number;
  readonly end: number;
  readonly labels: readonly CutLabel[];
  /** The top of the first strand. */
  readonly basesTop: number;
  readonly rulerTop: number;
  readonly pieces: readonly { readonly piece: Piece; readonly top: number }[];
  readonly leftOut: number;
  readonly height: number;
}

function piecesOf(glyph: Glyph, feature: number): Piece[] {
  if (glyph.isHidden || glyph.twin !== undefined) return [];
  let before = 0;
  return glyph.parts.map((part, at) => {
    const piece = { ...part, feature, glyph, before, hasTip: glyph.isDirected && at === glyph.parts.length - 1 };
    before += part.end - part.start + 1;
    // A site between two residues is drawn over both.
    return part.end < part.start ? { ...piece, start: Math.max(1, part.end), end: part.start } : piece;
  });
}

function add<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  if (groups.has(key)) groups.get(key)!.push(value);
  else groups.set(key, [value]);
}

/** The index of the last of some ascending values that is at most `wanted`, or 0. */
export function lastAtMost(count: number, valueAt: (index: number) => number, wanted: number): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (valueAt(middle) <= wanted) low = middle;
    else high = middle - 1;
  }
  return low;
}

export class Layout {
  readonly rowCount: number;
  /** The top of each row, and last the height of them all. */
  readonly tops: Float64Array;
  private readonly buckets: Map<number, Piece[]> = new Map();
  private readonly cutsByRow: Map<number, CutSite[]> = new Map();

  constructor(
    readonly data: SequenceData,
    cuts: readonly CutSite[],
    readonly columns: number,
  ) {
    this.rowCount = Math.ceil(data.residues.length / columns);
    // Most rows of a genome are as tall as the one before. Only where something starts or ends is a row laid out.
    const changes = new Set([0]);
    const mark = (position: number): unknown => changes.add(this.rowOf(position)).add(this.rowOf(position) + 1);
    const sizeOf = ({ start, end }: Piece): number => end - start;
    const pieces = data.glyphs
      .flatMap(piecesOf)
      .sort((a, b) => Number(!a.glyph.coding) - Number(!b.glyph.coding) || sizeOf(b) - sizeOf(a));
    for (const piece of pieces) {
      for (let at = Math.floor(piece.start / BUCKET); at <= piece.end / BUCKET; at++) add(this.buckets, at, piece);
      mark(piece.start);
      mark(piece.end);
    }
    for (const cut of cuts) {
      add(this.cutsByRow, this.rowOf(cut.cutAfter), cut);
      mark(cut.cutAfter);
    }
    this.tops = new Float64Array(this.rowCount + 1);
    for (let index = 0, height = 0; index < this.rowCount; index++) {
      if (changes.has(index)) height = this.row(index).height;
      this.tops[index + 1] = this.tops[index]! + height;
    }
  }

  rowOf(position: number): number {
    return Math.floor((position - 1) / this.columns);
  }

  rowAt(y: number): number {
    return lastAtMost(this.rowCount, (index) => this.tops[index]!, y);
  }

  row(index: number): Row {
    const start = index * this.columns + 1;
    const end = Math.min(start + this.columns - 1, this.data.residues.length);
    const labels = this.labels(index, start);
    const basesTop = SIZES.gap / 2 + labels.reduce((most, { line }) => Math.max(most, (line + 1) * SIZES.cutLine + 4), 0);
    const rulerTop = basesTop + SIZES.line * (this.data.hasBases ? 2 : 1);
    const lanes = this.lanes(start, end);
    const leftOut = lanes.splice(MOST_LANES).flat().length;
    let top = rulerTop + SIZES.ruler;
    const pieces = lanes.flatMap((lane) => {
      const placed = lane.map((piece) => ({ piece, top }));
      top += SIZES.bar + (lane.some(({ glyph }) => glyph.coding) ? SIZES.codons : 0) + 2;
      return placed;
    });
    return { start, end, labels, basesTop, rulerTop, pieces, leftOut, height: top + (leftOut && SIZES.line) + SIZES.gap / 2 };
  }

  private lanes(start: number, end: number): Piece[][] {
    const near = new Set([start, end].flatMap((position) => this.buckets.get(Math.floor(position / BUCKET)) ?? []));
    const lanes: Piece[][] = [];
    for (const piece of near) {
      if (piece.end < start || piece.start > end) continue;
      const free = lanes.find((lane) => lane.every((other) => other.end < piece.start || other.start > piece.end));
      if (free) free.push(piece);
      else lanes.push([piece]);
    }
    return lanes;
  }

  /** Each label starts at its cut. They are placed from the right, so that no line down to a cut runs through a name. */
  private labels(index: number, start: number): CutLabel[] {
    const groups = new Map<number, CutSite[]>();
    for (const cut of this.cutsByRow.get(index) ?? []) add(groups, cut.cutAfter, cut);
    const width = this.columns * SIZES.letter;
    const labels: CutLabel[] = [];
    for (const [position, cuts] of [...groups].sort(([a], [b]) => b - a)) {
      const text = [...new Set(cuts.map(({ enzyme }) => enzyme))].join(' ');
      const x = (position - start + 1) * SIZES.letter;
      const size = text.length * CUT_LETTER + 6;
      const left = Math.max(0, Math.min(x, width + 12 - size));
      const line = labels.reduce((least, other) => (other.left < left + size ? Math.max(least, other.line + 1) : least), 0);
      labels.push({ text, cuts, x, left, line });
    }
    return labels;
  }
}
