import type { CutSite } from '@seq/utils';
import type { Stretch } from '../../protocol.js';
import type { SequenceData } from '../../worker/sequence-data.js';
import { h } from '../dom.js';
import { unwrapped } from './choice.js';
import { drawRow, MARGIN, type Marks } from './draw-row.js';
import { Layout, SIZES } from './layout.js';

/** Browsers refuse an element much taller than this. Beyond it, a pixel of the scroll bar stands for several. */
const MOST_HEIGHT = 15_000_000;
const OVERSCAN = 300;

/** A whole record in a scrolling box, of which only the rows in sight exist. */
export class Scroller {
  readonly element: HTMLElement;
  private readonly sheet: HTMLElement = h('div', { className: 'sheet' });
  private readonly drawn: Map<number, SVGElement> = new Map();
  private layout: Layout;
  private cuts: readonly CutSite[] = [];
  private marks: Marks = { selected: [], matches: [] };

  constructor(private readonly data: SequenceData) {
    this.layout = new Layout({ ...data, residues: '', glyphs: [] }, [], 1);
    this.element = h(
      'div',
      { className: 'bases', tabIndex: 0, role: 'group', ariaLabel: 'Sequence', onscroll: () => this.draw() },
      [this.sheet],
    );
    this.element.addEventListener('wheel', (event) => this.slowWheel(event), { passive: false });
    // In the next frame, because laying out changes the size that is being watched.
    new ResizeObserver(() => requestAnimationFrame(() => this.fit())).observe(this.element);
  }

  get columns(): number {
    return this.layout.columns;
  }

  /** The first residue in sight. */
  get first(): number {
    return this.layout.rowAt(this.top + SIZES.line) * this.columns + 1;
  }

  setCuts(cuts: readonly CutSite[]): void {
    this.cuts = cuts;
    if (this.layout.rowCount > 0) this.arrange(this.columns);
  }

  setMarks(marks: Partial<Marks>): void {
    this.marks = { ...this.marks, ...marks };
    this.redraw();
  }

  /** Scrolls a residue into sight, unless it is there. */
  reveal(position: number): void {
    const row = this.layout.rowOf(position);
    const [top, bottom] = [this.layout.tops[row] ?? 0, this.layout.tops[row + 1] ?? 0];
    const room = this.element.clientHeight;
    if (top < this.top || bottom > this.top + room) this.scrollTo(top - Math.max(0, room - (bottom - top)) / 3);
  }

  /** The residue nearest to a point of the window. */
  positionAt({ clientX, clientY }: MouseEvent): number {
    const row = this.layout.rowAt(this.top + clientY - this.element.getBoundingClientRect().top - this.element.clientTop);
    const column = Math.floor((clientX - this.sheet.getBoundingClientRect().left - MARGIN) / SIZES.letter);
    return Math.min(this.data.residues.length, row * this.columns + Math.max(0, Math.min(this.columns - 1, column)) + 1);
  }

  private get ratio(): number {
    const [total, room] = [this.layout.tops.at(-1)!, this.element.clientHeight];
    return total > MOST_HEIGHT ? (total - room) / (MOST_HEIGHT - room) : 1;
  }

  private get top(): number {
    return this.element.scrollTop * this.ratio;
  }

  private scrollTo(top: number): void {
    this.element.scrollTop = top / this.ratio;
    this.draw();
  }

  private slowWheel(event: WheelEvent): void {
    if (this.ratio === 1 || event.ctrlKey) return;
    event.preventDefault();
    this.scrollTo(this.top + Math.sign(event.deltaY) * Math.max(Math.abs(event.deltaY), this.ratio));
  }

  private fit(): void {
    if (this.element.clientWidth === 0) return;
    const columns = 10 * Math.max(1, Math.floor((this.element.clientWidth - 2 * MARGIN) / SIZES.letter / 10));
    if (columns === this.columns) this.draw();
    else this.arrange(columns);
  }

  private arrange(columns: number): void {
    const { first } = this;
    this.layout = new Layout(this.data, this.cuts, columns);
    this.sheet.style.width = `${columns * SIZES.letter + 2 * MARGIN}px`;
    this.sheet.style.height = `${Math.min(MOST_HEIGHT, this.layout.tops.at(-1)!)}px`;
    this.element.scrollTop = this.layout.tops[this.layout.rowOf(first)]! / this.ratio;
    this.redraw();
  }

  private redraw(): void {
    this.sheet.replaceChildren();
    this.drawn.clear();
    this.draw();
  }

  private draw(): void {
    const { layout, top } = this;
    const { scrollTop, clientHeight } = this.element;
    if (layout.rowCount === 0) return;
    const [first, last] = [layout.rowAt(top - OVERSCAN), layout.rowAt(top + clientHeight + OVERSCAN)];
    for (const [index, row] of this.drawn) if ((index < first || index > last) && this.drawn.delete(index)) row.remove();
    // From the bottom up, so that each new row can go before the next and the rows stay in reading order.
    for (let index = last; index >= first; index--) {
      const row = this.drawn.get(index) ?? this.sheet.insertBefore(this.build(index), this.drawn.get(index + 1) ?? null);
      row.style.top = `${layout.tops[index]! - top + scrollTop}px`;
      this.drawn.set(index, row);
    }
  }

  private build(index: number): SVGElement {
    const row = this.layout.row(index);
    const mayTouch = ({ start, end }: Stretch): boolean => start > end || (start <= row.end && end >= row.start);
    const matches = this.marks.matches.filter(mayTouch).flatMap((match) => unwrapped(match, this.data.residues.length));
    return drawRow(row, this.data, { ...this.marks, matches });
  }
}
