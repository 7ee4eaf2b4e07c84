// Lines as bytes, with what the kernel found in them. Only what is asked for is decoded.
import type { Qualifier } from '@seq/core';
import { decodeAscii } from '@seq/core/toolkit';
import { digestOf } from '../names.js';
import { type Attribute, attributeWith, usualQualifier } from './attribute.js';
import {
  END,
  FIRST_VALUE,
  LINE_SIZE,
  LINE_START,
  PAIRS_START,
  PHASE,
  SOURCE_START,
  START,
  STRAND,
  VALUE_SIZE,
} from './line-fields.js';
import type { Outline, Slot } from './outline.js';
import type { Grammar } from './read-row.js';
import { Row } from './row.js';

const MINUS = 45;

/** Lines are counted from 0 here. Of one that has no outline, only the bytes are known. */
export class LineTable {
  readonly words: DataView;
  /** The last line that was decoded for each outline. Lines that repeat a value share its attribute. */
  private readonly decoded: Map<readonly Slot[], { line: number; readonly attributes: Attribute[] }> = new Map();
  private textLine: number = -1;
  private text: string = '';

  constructor(
    readonly bytes: Uint8Array,
    private readonly size: number,
    readonly outlines: readonly (Outline | undefined)[],
    private readonly fields: Int32Array,
    private readonly values: Int32Array,
    private readonly grammar: Grammar,
  ) {
    this.words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** The offset of a line's first byte. */
  lineStart(line: number): number {
    return line < this.outlines.length ? this.fields[line * LINE_SIZE + LINE_START]! : this.size;
  }

  sourceStart(line: number): number {
    return this.fields[line * LINE_SIZE + SOURCE_START]!;
  }

  pairsStart(line: number): number {
    return this.fields[line * LINE_SIZE + PAIRS_START]!;
  }

  start(line: number): number {
    return this.fields[line * LINE_SIZE + START]!;
  }

  end(line: number): number {
    return this.fields[line * LINE_SIZE + END]!;
  }

  strandMark(line: number): string {
    return String.fromCharCode(this.fields[line * LINE_SIZE + STRAND]!);
  }

  strand(line: number): 1 | -1 {
    return this.fields[line * LINE_SIZE + STRAND] === MINUS ? -1 : 1;
  }

  phase(line: number): number | undefined {
    const phase = this.fields[line * LINE_SIZE + PHASE]!;
    return phase < 0 ? undefined : phase;
  }

  valueStart(line: number, { index }: Slot): number {
    return this.values[this.fields[line * LINE_SIZE + FIRST_VALUE]! + index * VALUE_SIZE]!;
  }

  valueEnd(line: number, { index }: Slot): number {
    return this.values[this.fields[line * LINE_SIZE + FIRST_VALUE]! + index * VALUE_SIZE + 1]!;
  }

  /** Whether a slot of one line is spelled as a slot of another. */
  isSame(line: number, slot: Slot, otherLine: number, otherSlot: Slot = slot): boolean {
    const { fields, values } = this;
    const own = fields[line * LINE_SIZE + FIRST_VALUE]! + slot.index * VALUE_SIZE;
    const other = fields[otherLine * LINE_SIZE + FIRST_VALUE]! + otherSlot.index * VALUE_SIZE;
    return this.isSameText(values[own]!, values[own + 1]!, values[other]!, values[other + 1]!);
  }

  /** Whether two lines have the same column 9. */
  hasSamePairs(line: number, other: number): boolean {
    return this.isSameText(this.pairsStart(line), this.lineStart(line + 1), this.pairsStart(other), this.lineStart(other + 1));
  }

  private isSameText(start: number, end: number, otherStart: number, otherEnd: number): boolean {
    const { bytes, words } = this;
    const shift = otherStart - start;
    if (otherEnd !== end + shift) return false;
    let at = end;
    // Ids differ in their last digits.
    for (; at - 4 >= start; at -= 4) if (words.getInt32(at - 4, true) !== words.getInt32(at - 4 + shift, true)) return false;
    for (; at > start; at--) if (bytes[at - 1] !== bytes[at - 1 + shift]) return false;
    return true;
  }

  digestOf(line: number, slot: Slot): number {
    return digestOf(this.bytes, this.valueStart(line, slot), this.valueEnd(line, slot));
  }

  /** A slot's text as it is spelled, without decoding the rest of its line. */
  loneTextOf(line: number, slot: Slot): string {
    return decodeAscii(this.bytes, this.valueStart(line, slot), this.valueEnd(line, slot));
  }

  /** The same, quicker for several slots of one line. */
  textOf(line: number, slot: Slot): string {
    const start = this.lineStart(line);
    if (line !== this.textLine) this.text = decodeAscii(this.bytes, start, this.lineStart((this.textLine = line) + 1));
    return this.text.slice(this.valueStart(line, slot) - start, this.valueEnd(line, slot) - start);
  }

  /** What stands between the values of two slots. */
  textBetween(line: number, left: Slot, right: Slot): string {
    return decodeAscii(this.bytes, this.valueEnd(line, left), this.valueStart(line, right));
  }

  /** The values of a slot. There is at least one, and none is empty. */
  valuesOf(line: number, slot: Slot): string[] {
    const text = this.textOf(line, slot);
    return slot.isPlain ? [text] : this.grammar.values(slot.rule.name, text);
  }

  /** The row of a line that has an outline. `number` is its number in the file. */
  rowOf(line: number, number: number): Row | undefined {
    const outline = this.outlines[line];
    if (!outline) return undefined;
    return new Row({
      line: number,
      source: outline.source,
      type: outline.type,
      start: this.start(line),
      end: this.end(line),
      strandMark: this.strandMark(line),
      phase: this.phase(line),
      attributes: this.attributesOf(line, outline.slots),
      isExact: false,
    });
  }

  /** The qualifiers of `attributesOf`, made afresh. That is quicker where neighbours have few values in common. */
  qualifiersOf(line: number, slots: readonly Slot[]): Qualifier[] {
    const qualifiers: Qualifier[] = [];
    for (const slot of slots) {
      for (const value of this.valuesOf(line, slot)) {
        const qualifier = usualQualifier(slot.rule, value);
        if (qualifier) qualifiers.push(qualifier);
      }
    }
    return qualifiers;
  }

  attributesOf(line: number, slots: readonly Slot[]): Attribute[] {
    let last = this.decoded.get(slots);
    if (!last) this.decoded.set(slots, (last = { line: -1, attributes: [] }));
    const attributes: Attribute[] = [];
    for (let at = 0; at < slots.length; at++) {
      const slot = slots[at]!;
      if (!slot.isPlain) for (const value of this.valuesOf(line, slot)) attributes.push(attributeWith(slot.rule, value));
      else if (last.line >= 0 && this.isSame(line, slot, last.line)) attributes.push(last.attributes[at]!);
      else attributes.push((last.attributes[at] = attributeWith(slot.rule, this.textOf(line, slot))));
    }
    last.line = line;
    return attributes;
  }
}
