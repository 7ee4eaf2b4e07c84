import type { Context } from '../reading/build.js';
import type { Draft, RowDraft } from '../reading/draft.js';
import type { Body } from './pair.js';

const MARGIN = 7;

/** A position that a ruler gives, and how many of the row's residues come before it. */
type Anchor = readonly [position: number, index: number];

/** Each number of a ruler ends over, or under, the residue that it counts. */
function anchorsOf(ruler: string, residues: string, before: number): Anchor[] {
  const positions = new Map(
    [...ruler.matchAll(/\d+/g)].map(({ 0: digits, index }) => [index + digits.length - 1 - MARGIN, Number(digits)]),
  );
  const anchors: Anchor[] = [];
  for (let at = 0, index = before; at < residues.length; at++) {
    if (residues[at] === '-') continue;
    if (positions.has(at)) anchors.push([positions.get(at)!, index]);
    index++;
  }
  return anchors;
}

/** The layout of matcher and stretcher, which gives positions only in a ruler above the first row and below the second. */
export function markxBody(draft: Draft, context: Context, isReversed: (index: number) => boolean): Body {
  const anchors: Anchor[][] = draft.rows.map(() => []);
  let count = 0;
  let ruler = '';
  let latest = { residues: '', before: 0, number: 0 };

  function place(row: RowDraft, index: number): void {
    const [first, last] = [anchors[index]![0], anchors[index]!.at(-1)];
    if (!first) {
      if (row.residueCount > 0)
        context.warn('missing-data', 'the report gives no position for the row, so it is numbered from 1', row.place);
      return void (row.range = { start: 1, end: row.residueCount });
    }
    const isForward = first === last ? !isReversed(index) : first[0] < last![0];
    const start = isForward ? first[0] - first[1] : first[0] + first[1] - row.residueCount + 1;
    row.range = { start, end: start + row.residueCount - 1, strand: isForward ? 1 : -1 };
  }

  return {
    line(text, number) {
      if (!/[^\d\s]/.test(text)) {
        ruler = text;
        if (count % 2 === 0 && number === latest.number + 1)
          for (const anchor of anchorsOf(text, latest.residues, latest.before)) anchors[1]!.push(anchor);
      } else if (/[^\s:.|]/.test(text)) {
        const row = draft.rows[count % 2]!;
        latest = { residues: text.slice(MARGIN).trimEnd(), before: row.residueCount, number };
        row.append(latest.residues, number);
        if (count++ % 2 === 0) for (const anchor of anchorsOf(ruler, latest.residues, latest.before)) anchors[0]!.push(anchor);
        ruler = '';
      }
    },
    finish() {
      draft.rows.forEach(place);
      return count % 2 === 0;
    },
  };
}
