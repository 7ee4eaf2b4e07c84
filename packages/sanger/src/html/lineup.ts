// The picture of some neighbouring differences: the reference, and under it each read's calls and chromatogram.
import type { SeqRecord } from '@seq/core';
import { grouped, plural } from '@seq/core/toolkit';
import { asDna, onStrand } from '../bases.js';
import { highest } from '../numbers.js';
import { NO_CALL } from '../place/facing.js';
import { isVariant } from '../report/words.js';
import type { Finding, PlacedRead, Verification } from '../results.js';
import { type Column, columnsOf, Lane } from './columns.js';
import { BASE_COLOURS, drawCurves } from './curves.js';
import { COLOURS, shortName, svg, tag, text, WIDTH } from './markup.js';

const FLANK = 15;
const GUTTER = 190;
const WIDEST_PITCH = 26;
const CURVE_HEIGHT = 64;
const BAR_HEIGHT = 12;
const FULL_BAR = 60;
/** So many reads are drawn that show a difference, and as many that do not. */
const MOST_READS = 4;
const LETTER = { 'text-anchor': 'middle', 'font-family': 'monospace', 'font-size': 14, 'font-weight': 'bold' };

const lengthOf = (finding: Finding): number => (isVariant(finding) ? finding.ref.length : 1);

/** The best reads on each side of each finding. */
function readsToDraw(findings: readonly Finding[]): number[] {
  const best = ({ evidence }: Finding, supports: boolean): number[] =>
    evidence
      .filter((one) => one.supports === supports)
      .sort((a, b) => b.quality - a.quality)
      .slice(0, MOST_READS)
      .map(({ read }) => read);
  return [...new Set([true, false].flatMap((supports) => findings.flatMap((finding) => best(finding, supports))))];
}

class Lineup {
  readonly parts: string[] = [];
  y: number = 0;
  private readonly pitch: number;

  constructor(
    private readonly reference: SeqRecord,
    private readonly columns: readonly Column[],
  ) {
    this.pitch = Math.min(WIDEST_PITCH, (WIDTH - GUTTER - 10) / columns.length);
  }

  addReference(): void {
    this.parts.push(text('reference', 0, 32, { 'font-weight': 'bold' }));
    this.columns.forEach(({ at, kind }, column) => {
      const letter = kind === 'base' ? asDna(this.reference.residues[at]!) : kind === 'inserted' ? '-' : '…';
      this.parts.push(text(letter, this.xOf(column), 32, { ...LETTER, fill: BASE_COLOURS[letter] }));
      if (kind === 'base' && (at + 1) % 10 === 0)
        this.parts.push(text(grouped(at + 1), this.xOf(column), 13, { 'text-anchor': 'middle', 'font-size': 10, opacity: 0.7 }));
    });
    this.y = 42;
  }

  addRead(lane: Lane, index: number, name: string): void {
    const { record, chain } = lane;
    const calls = this.columns.map((column) => column.calls[index]);
    const shown = calls.filter((call) => call !== undefined && call !== NO_CALL) as number[];
    const range = shown.length > 0 ? `, calls ${grouped(shown[0]! + 1)}–${grouped(shown.at(-1)! + 1)}` : '';
    const baseline = this.y + BAR_HEIGHT + 18;
    this.parts.push(
      tag('path', { d: `M0 ${this.y}H${WIDTH}`, stroke: 'currentColor', opacity: 0.2 }),
      text(shortName(name), 0, baseline - 12),
      text(`${chain.strand > 0 ? 'forward' : 'reverse'}${range}`, 0, baseline + 2, { 'font-size': 11, opacity: 0.7 }),
      calls.map((call, column) => (call === undefined ? '' : this.drawCall(lane, call, this.xOf(column), baseline))).join(''),
    );
    this.y = baseline + 10;
    if (!record.trace?.sampleCount) return;
    const frame = { left: this.xOf(0), pitch: this.pitch, bottom: this.y + CURVE_HEIGHT - 4, height: CURVE_HEIGHT };
    this.parts.push(drawCurves(record.trace, calls, chain.strand, frame));
    this.y += CURVE_HEIGHT + 2;
  }

  /** A band behind the columns of a finding. */
  highlight(finding: Finding): string {
    const [from, length] = [finding.position - 1, lengthOf(finding)];
    const grows = isVariant(finding) && finding.alt.length > length;
    const isMarked = ({ at, kind }: Column): boolean =>
      kind === 'base' ? at >= from && at < from + length : grows && at === from + length;
    const [first, last] = [this.columns.findIndex(isMarked), this.columns.findLastIndex(isMarked)];
    const look = { y: 17, height: this.y - 17, fill: finding.confident ? COLOURS.bad : COLOURS.unsure, opacity: 0.2 };
    if (first >= 0) return tag('rect', { x: this.xOf(first - 0.5), width: (last - first + 1) * this.pitch, ...look });
    // A heterozygous insertion has no columns of its own.
    return tag('rect', { x: this.xOf(this.columns.findIndex(({ at }) => at === from) - 0.5) - 3, width: 6, ...look });
  }

  private xOf(column: number): number {
    return GUTTER + (column + 0.5) * this.pitch;
  }

  private drawCall(lane: Lane, call: number, x: number, baseline: number): string {
    if (call === NO_CALL) return text('-', x, baseline, LETTER);
    const letter = onStrand(asDna(lane.record.residues[call]!), lane.chain.strand);
    const drawn = text(letter, x, baseline, {
      ...LETTER,
      fill: BASE_COLOURS[letter],
      opacity: lane.isAligned(call) ? undefined : 0.4,
    });
    const score = lane.record.quality?.[call];
    if (!score) return drawn;
    const height = Math.max(1, BAR_HEIGHT * Math.min(1, score / FULL_BAR));
    const bar = { x: x - 4, y: baseline - 14 - height, width: 8, height, fill: score >= 20 ? COLOURS.grey : COLOURS.unsure };
    return drawn + tag('rect', bar, `<title>quality ${score}</title>`);
  }
}

/** `findings` are in order, on one record. */
export function drawLineup(result: Verification, findings: readonly Finding[]): string {
  const { reference: index, position } = findings[0]!;
  const reference = result.records.references[index]!;
  const end = highest(findings.map((finding) => finding.position - 1 + lengthOf(finding)));
  const reads = readsToDraw(findings);
  const lanes = reads.map((read) => {
    const chains = (result.reads[read] as PlacedRead).chains.filter((chain) => chain.reference === index);
    const choices = chains.map((chain) => new Lane(result.records.reads[read]!, chain, reference, (position + end) / 2));
    return choices.sort((a, b) => a.distanceTo(position) - b.distanceTo(position))[0]!;
  });
  const lineup = new Lineup(reference, columnsOf({ from: position - 1 - FLANK, to: end + FLANK }, lanes, reference));
  lineup.addReference();
  lanes.forEach((lane, row) => lineup.addRead(lane, row, result.reads[reads[row]!]!.name));
  const bands = findings.map((finding) => lineup.highlight(finding));
  const hidden = new Set(findings.flatMap(({ evidence }) => evidence.map(({ read }) => read))).size - reads.length;
  if (hidden > 0) lineup.parts.push(text(`and ${plural(hidden, 'more read')}`, 0, (lineup.y += 14), { opacity: 0.7 }));
  return svg(lineup.y + 4, `Reads under the reference at ${grouped(position)}`, [...bands, ...lineup.parts]);
}
