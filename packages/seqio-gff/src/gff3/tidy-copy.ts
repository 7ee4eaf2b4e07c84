// Writes a tidy feature from the bytes of its lines, if they need no more than its implied qualifiers.
import type { Qualifier } from '@seq/core';
import { Bytes } from './bytes.js';
import { MAX_REPEATED, NUMBER } from './columns.js';
import { addEscaped, escapeText } from './escape.js';
import type { Slot } from './outline.js';
import { Spellings } from './spelling.js';
import type { TidyFeature } from './tidy-feature.js';
import { type Plan, planFor } from './tidy-plan.js';
import { keyOf } from './types.js';

const DOT = 46;

/** Writes the features that have the same slots. */
class Copier {
  /** The key that their type is read as. */
  private readonly typeKey: string;
  /** What follows their own attributes, as it was for the last of them. The parts of a gene share it. */
  private readonly suffix: Bytes = new Bytes();
  private implied: readonly Qualifier[] | undefined = undefined;
  private key: string = '';

  constructor(
    private readonly plan: Plan,
    type: string,
    private readonly spellings: Spellings,
  ) {
    this.typeKey = keyOf(type, undefined, false);
  }

  /** Whether each line of a feature is written with its own values. */
  takes({ table, line, lines, outline, varying, coding }: TidyFeature): boolean {
    if (coding?.startsOpen || coding?.endsOpen) return false;
    if (outline.hasScore && !(lines ?? [line]).every((one) => NUMBER.test(table.textOf(one, outline.slots[0]!)))) return false;
    if (!lines || outline.key === 'exon') return true;
    let count = 0;
    for (const slot of outline.slots) count += slot.isPlain ? 1 : table.valuesOf(line, slot).length;
    return count <= MAX_REPEATED && varying.every(({ rule }) => this.plan.spellings.get(rule.qualifier!)!.isPerLine);
  }

  addPairs(output: Bytes, feature: TidyFeature, line: number): void {
    const { table } = feature;
    const start = output.length;
    for (const { prefix, from, to } of this.plan.steps) {
      output.addFrom(prefix);
      if (from.isCopyable) output.addWords(table.words, table.valueStart(line, from), table.valueEnd(line, to));
      else output.addText(table.valuesOf(line, from).map(escapeText).join());
    }
    if (feature.implied !== this.implied || feature.key !== this.key) this.spellSuffix(feature);
    output.addFrom(this.suffix);
    output.endPairs(start);
  }

  private spellSuffix({ implied, key, coding }: TidyFeature): void {
    const { suffix } = this;
    this.implied = implied;
    this.key = key;
    suffix.length = 0;
    for (let at = 0; at < implied.length; at++) {
      const name = implied[at]![0];
      const isAssumed = name === 'transl_table' && coding!.isCodeAssumed;
      if (!isAssumed && !this.plan.spellings.has(name)) this.spellings.of(name).addList(suffix, implied, at, at + 1);
    }
    if (key === this.typeKey) return;
    suffix.addText(';gbkey=');
    addEscaped(suffix, key);
  }
}

export class TidyCopier {
  private readonly copiers: WeakMap<readonly Slot[], Copier | undefined> = new WeakMap();
  /** For the few names that a qualifier can be implied under. */
  private readonly spellings: Spellings = new Spellings();

  constructor(private readonly output: Bytes) {}

  /** Says whether it wrote the feature. `seqid` is column 1 with its tab. */
  copy(feature: TidyFeature, seqid: Bytes): boolean {
    const { lines, coding } = feature;
    const copier = this.copiers.get(feature.slots) ?? this.newCopier(feature);
    if (!copier?.takes(feature)) return false;
    for (let at = 0, count = lines ? lines.length : 1; at < count; at++) {
      const line = lines ? lines[at]! : feature.line;
      this.output.addFrom(seqid);
      this.addColumns(feature, line, coding && at === count - 1 ? coding.stopSize : 0);
      copier.addPairs(this.output, feature, line);
    }
    return true;
  }

  private newCopier(feature: TidyFeature): Copier | undefined {
    if (this.copiers.has(feature.slots)) return undefined;
    const plan = planFor(feature);
    const copier = plan && new Copier(plan, feature.type, this.spellings);
    this.copiers.set(feature.slots, copier);
    return copier;
  }

  /** Columns 2 to 8. Only a CDS has a phase. */
  private addColumns(feature: TidyFeature, line: number, stopSize: number): void {
    const { output } = this;
    const { table, outline } = feature;
    if (stopSize === 0) {
      output.addWords(table.words, table.sourceStart(line), table.pairsStart(line));
      if (!feature.coding) output.setByte(output.length - 1, DOT);
      return;
    }
    const { start, end } = feature.segmentOf(line, stopSize);
    const score = outline.hasScore ? table.textOf(line, outline.slots[0]!) : '.';
    output.addText([outline.source, outline.type, start, end, score, table.strandMark(line), table.phase(line)].join('\t'));
  }
}
