import { checkChoice, type PlotOptions, widthOf } from '../options.js';
import { box, element, escapeText, path, round } from './markup.js';
import { DARK, LIGHT } from './palette.js';
import { fitText, FONT_SIZE, label, textWidth } from './text.js';

export const MARGIN = 24;

// The same in every picture and tied to our own classes, so that any number of them can share a page. Nothing has an id.
const AUTO_STYLE = `@media(prefers-color-scheme:dark){.seq-plot-auto{color:${DARK.ink}}.seq-plot-auto .seq-plot-paper{fill:${DARK.paper}}}`;

export interface LegendEntry {
  readonly name: string;
  readonly colour: string;
  readonly opacity?: string;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A picture that is drawn from top to bottom. */
export class Sheet {
  readonly width: number;
  readonly left: number = MARGIN;
  readonly right: number;
  /** The top of the space that is still free. */
  y: number = 16;
  private readonly body: string[] = [];

  constructor(private readonly options: PlotOptions) {
    checkChoice('theme', options.theme, ['auto', 'light', 'dark']);
    this.width = widthOf(options);
    this.right = this.width - MARGIN;
  }

  add(markup: string): void {
    if (markup) this.body.push(markup);
  }

  heading(name: string, details: readonly (string | undefined | false)[]): void {
    const room = this.right - this.left;
    this.add(label(fitText(this.options.title ?? name, room / 1.1, 17), this.left, this.y + 10, { size: 17, bold: true }));
    this.add(label(fitText(details.filter(Boolean).join(' · '), room), this.left, this.y + 31, { muted: true }));
    this.y += 54;
  }

  legend(entries: readonly LegendEntry[]): void {
    if (entries.length === 0) return;
    let x = this.left;
    for (const { name, colour, opacity } of entries) {
      const text = fitText(name, 400);
      const width = 17 + textWidth(text);
      if (x + width > this.right) [x, this.y] = [this.left, this.y + 20];
      this.add(path(box(x, this.y + 4, 12, 12), { fill: colour, 'fill-opacity': opacity }) + label(text, x + 17, this.y + 10));
      x += width + 16;
    }
    this.y += 22;
  }

  /** A line that says what the picture leaves out. */
  note(text: string | false): void {
    if (!text) return;
    this.add(label(fitText(text, this.right - this.left, 11), this.left, this.y + 9, { size: 11, muted: true }));
    this.y += 17;
  }

  /** The height of what has been drawn, with a margin below it. */
  get height(): number {
    return Math.ceil(this.y + 12);
  }

  /** The SVG. `summary` is what a screen reader says. In a `frame`, the drawing is centred, and shrunk if it is too large. */
  finish(summary: string, frame: Size = this): string {
    const { theme = 'auto', inlineStyle = true } = this.options;
    const { ink, paper } = theme === 'dark' ? DARK : LIGHT;
    const [width, height] = [Math.ceil(frame.width), Math.ceil(frame.height)];
    const scale = Math.max(Math.ceil(this.width) / width, this.height / height);
    const view = { width: width * scale, height: height * scale };
    const corner = { x: (Math.ceil(this.width) - view.width) / 2, y: (this.height - view.height) / 2 };
    const root = {
      xmlns: 'http://www.w3.org/2000/svg',
      class: `seq-plot seq-plot-${theme}`,
      role: 'img',
      'aria-label': summary.slice(0, 300),
      width,
      height,
      viewBox: [corner.x, corner.y, view.width, view.height].map((value) => round(value)).join(' '),
      color: ink,
      fill: 'currentColor',
      'font-family': 'Arial, Helvetica, Liberation Sans, Arimo, Nimbus Sans, sans-serif',
      'font-size': FONT_SIZE,
    };
    const start = [
      theme === 'auto' && inlineStyle ? element('style', {}, escapeText(AUTO_STYLE)) : '',
      element('rect', {
        class: 'seq-plot-paper',
        x: round(corner.x) || undefined,
        y: round(corner.y) || undefined,
        ...view,
        rx: 6,
        fill: paper,
      }),
    ];
    return `${element('svg', root, `\n${start.join('')}\n${this.body.join('\n')}\n`)}\n`;
  }
}
