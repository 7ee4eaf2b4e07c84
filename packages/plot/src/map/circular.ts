import { clamp, lengthText, quantile } from '../svg/numbers.js';
import type { Sheet } from '../svg/sheet.js';
import { fitText, label, textWidth } from '../svg/text.js';
import { landmarks, middleOf, strandBands } from './bands.js';
import { Dial } from './dial.js';
import type { Drawing } from './drawing.js';
import { byImportance, dataOf, type Mark, type Omissions } from './marks.js';
import { levelLabels, radialLabels, type Tag } from './ring-labels.js';
import { bandRings, laneRings } from './rings.js';

function tagOf(mark: Mark, edge: number, isBold: boolean): Tag {
  const attributes = {
    ...dataOf(mark),
    'font-weight': isBold ? 'bold' : undefined,
    'text-decoration': mark.isSelected ? 'underline' : undefined,
  };
  return { name: mark.name, position: middleOf(mark), edge, attributes };
}

/** In a frame, the circle takes the room that its labels do not need. A few long ones may be cut short for that. */
function radiusOf({ marks, cuts, isFramed }: Drawing, size: number, isGenome: boolean, isRadial: boolean): number {
  const usual = isGenome ? Math.max(size / 2 - 140, size * 0.3) : size * (isRadial ? 0.29 : 0.265);
  if (!isFramed) return usual;
  const widthOf = (named: readonly { name: string }[]): number =>
    named.length > 0
      ? quantile(
          named.map(({ name }) => textWidth(name, 12)),
          isRadial ? 0.9 : 1,
        )
      : 0;
  const labelWidth = Math.max(
    widthOf(isGenome ? landmarks(marks).slice(0, 100) : marks),
    widthOf(cuts) * (isRadial ? 11 / 12 : 1),
  );
  return clamp(size / 2 - labelWidth - (isRadial ? 37 : 43), usual, size * 0.4);
}

/** Draws a plasmid as arrows in lanes, and a genome as a ring for each strand. `size` is the width of the rings and their labels. */
export function drawCircular(sheet: Sheet, drawing: Drawing, size: number, omissions: Omissions): void {
  const { record, name, marks, cuts } = drawing;
  const { length } = record;
  const { width } = sheet;
  const isGenome = marks.length > width / 4 || (length > 50_000 && marks.length > width / 16);
  const isRadial = isGenome || marks.filter((mark) => mark.name).length + cuts.length > width / 13;
  const radius = radiusOf(drawing, size, isGenome, isRadial);
  const bands = isGenome ? strandBands(marks) : [];
  const rings = isGenome
    ? bandRings(bands, marks, radius, drawing.mayMerge)
    : laneRings(marks, length, radius, omissions, drawing.isFramed ? 0.28 : 0.4);
  const inner = rings.innerRadius - 4;
  const wanted = isGenome ? landmarks(marks) : marks.filter((mark) => mark.name && rings.edges.has(mark)).sort(byImportance);
  // Among dozens of enzymes, the features' names would be hard to find.
  const featureTags = wanted.map((mark) => tagOf(mark, rings.edges.get(mark)!, isRadial && !isGenome && cuts.length > 0));
  const cutTags = cuts.map((cut): Tag => ({ ...cut, edge: inner }));
  const tags = isGenome ? [...cutTags, ...featureTags] : [...featureTags, ...cutTags];
  // Where only a few of thousands can be named, they serve as signposts, and are best far apart.
  const pitch = wanted.length > width / 2 ? 30 : 12.5;
  // A cloning site has twenty cuts at nearly one place, and all of them matter.
  const stray = cuts.length > 0 ? 1.3 : 0.5;
  const labels = isRadial
    ? radialLabels(tags, length, radius, size / 2 - radius - 36, pitch, cuts.length > 0 && !isGenome)
    : levelLabels(tags, length, radius, width / 2, stray);
  const named = new Set(labels.named);
  wanted.forEach((mark, index) => named.has(featureTags[index]!) || omissions.unlabelled.add(mark));
  omissions.cutSites += cutTags.filter((tag) => !named.has(tag)).length;

  const dial = new Dial(length, width / 2, sheet.y + labels.above);
  sheet.add(labels.draw(dial));
  sheet.add(rings.draw(dial));
  sheet.add(dial.ruler(inner));
  if (inner > 105) {
    const room = (2 * inner - 130) / 1.1;
    const fontSize = textWidth(name, 19) <= room ? 19 : 14;
    sheet.add(label(fitText(name, room, fontSize), dial.x, dial.y - 10, { size: fontSize, bold: true, anchor: 'middle' }));
    sheet.add(label(lengthText(record), dial.x, dial.y + 14, { size: 14, anchor: 'middle', muted: true }));
  }
  sheet.y = dial.y + labels.below + 14;
  sheet.note(isGenome && `Rings from the outside: ${bands.map((band) => band.name).join(', ')}.`);
}
