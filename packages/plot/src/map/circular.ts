import type { SeqRecord } from '@seq/core';
import { lengthText } from '../svg/numbers.js';
import type { Sheet } from '../svg/sheet.js';
import { fitText, label } from '../svg/text.js';
import { landmarks, strandBands } from './bands.js';
import { Dial } from './dial.js';
import { byImportance, type Mark, type Omissions } from './marks.js';
import { levelLabels, radialLabels } from './ring-labels.js';
import { bandRings, laneRings } from './rings.js';

/** Draws a plasmid as arrows in lanes, and a genome as a ring for each strand. */
export function drawCircular(sheet: Sheet, record: SeqRecord, name: string, marks: readonly Mark[], omissions: Omissions): void {
  const { length } = record;
  const { width } = sheet;
  const isGenome = marks.length > width / 4 || (length > 50_000 && marks.length > width / 16);
  const isRadial = isGenome || marks.filter((mark) => mark.name).length > width / 13;
  const radius = isGenome ? width / 2 - 140 : width * (isRadial ? 0.29 : 0.265);
  const bands = isGenome ? strandBands(marks) : [];
  const rings = isGenome ? bandRings(bands, marks, radius) : laneRings(marks, length, radius, omissions);
  const wanted = isGenome ? landmarks(marks) : marks.filter((mark) => mark.name && rings.edges.has(mark)).sort(byImportance);
  // Where only a few of thousands can be named, they serve as signposts, and are best far apart.
  const pitch = wanted.length > width / 2 ? 30 : 12.5;
  const labels = isRadial
    ? radialLabels(wanted, length, radius, width / 2 - radius - 36, pitch)
    : levelLabels(wanted, length, radius, width / 2);
  for (const mark of wanted) omissions.unlabelled.add(mark);
  for (const mark of labels.named) omissions.unlabelled.delete(mark);

  const dial = new Dial(length, width / 2, sheet.y + labels.above);
  const inner = rings.innerRadius - 4;
  sheet.add(labels.draw(dial, rings.edges));
  sheet.add(rings.draw(dial));
  sheet.add(dial.ruler(inner));
  if (inner > 105) {
    sheet.add(label(fitText(name, (2 * inner - 130) / 1.1, 19), dial.x, dial.y - 10, { size: 19, bold: true, anchor: 'middle' }));
    sheet.add(label(lengthText(record), dial.x, dial.y + 14, { size: 14, anchor: 'middle', muted: true }));
  }
  sheet.y = dial.y + labels.below + 14;
  sheet.note(isGenome && `Rings from the outside: ${bands.map((band) => band.name).join(', ')}.`);
}
