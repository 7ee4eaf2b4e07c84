// From qualifiers to attributes, as the program that first wrote the feature would, if they then read back the same.
import type { Qualifier } from '@seq/core';
import { Bytes } from './bytes.js';
import { type Columns, MAX_REPEATED, NUMBER } from './columns.js';
import { type Entry, linksOf } from './entry.js';
import { escapeText } from './escape.js';
import { Spelling, Spellings } from './spelling.js';

const MAX_SPELLINGS = 1000;

export class UsualEncoder {
  private readonly spellings: Spellings = new Spellings();
  private readonly beforeFirst: Spelling = new Spelling('');
  private count: number = 0;

  constructor(private readonly columns: Columns) {}

  /** Fills in the columns from the qualifiers after the `first` few. False if those or the links would not read back the same. */
  encode(entry: Entry, lineCount: number, first: number): boolean {
    const { qualifiers, assumed } = entry.feature;
    const serial = ++this.count;
    if (this.spellings.size > MAX_SPELLINGS) {
      this.spellings.clear();
      this.beforeFirst.next = undefined;
    }
    let spelling = this.beforeFirst;
    let linkCount = 0;
    for (let start = first, end; start < qualifiers.length; start = end) {
      const name = qualifiers[start]![0];
      for (end = start + 1; end < qualifiers.length && qualifiers[end]![0] === name;) end++;
      spelling = spelling.next?.name === name ? spelling.next : (spelling.next = this.spellings.of(name));
      if (spelling.lastFeature === serial) return false;
      spelling.lastFeature = serial;
      if (assumed?.includes(name)) continue;
      const { link } = spelling;
      if (link && !agrees(entry, link, start, end)) return false;
      if (link === 'ID' || link === 'Parent') linkCount += end - start;
      const isSpread = spelling.isPerLine && lineCount > 1 && end - start === lineCount;
      if (start === first && name === 'score') start += this.takeScores(qualifiers.slice(start, isSpread ? end : start + 1));
      if (start === end) continue;
      if (link === 'Parent' && entry.placeholder) this.addPlaceholder(entry.placeholder);
      else if (isSpread) {
        if (!this.addOnePerLine(spelling, qualifiers.slice(start, end))) return false;
      } else if (lineCount > 1 && end - start > MAX_REPEATED) {
        if (!this.addToFirstLine(spelling, qualifiers.slice(start, end))) return false;
      } else if (!spelling.addList(this.columns.shared, qualifiers, start, end)) return false;
    }
    const parentCount = entry.placeholder ? linksOf(entry).Parent.length : entry.parents.length;
    if (entry.placeholder && parentCount === 0) this.addPlaceholder(entry.placeholder);
    // An ID or parent that was made up would come back as a qualifier.
    return linkCount === (entry.id ? 1 : 0) + parentCount;
  }

  /** Puts scores in column 6 if they are numbers. Returns how many it took. */
  private takeScores(qualifiers: readonly Qualifier[]): number {
    const values = qualifiers.map(([, value]) => value ?? '');
    return values.every((value) => NUMBER.test(value)) ? (this.columns.scores = values).length : 0;
  }

  private addPlaceholder(id: string): void {
    this.columns.shared.addText(`;Parent=${escapeText(id)}`);
  }

  private addOnePerLine(spelling: Spelling, qualifiers: readonly Qualifier[]): boolean {
    this.columns.addOwn((output, line) => void spelling.addList(output, qualifiers, line, line + 1));
    return qualifiers.every((one) => spelling.readsBack(one)) && qualifiers.some((one) => one[1] !== qualifiers[0]![1]);
  }

  private addToFirstLine(spelling: Spelling, qualifiers: readonly Qualifier[]): boolean {
    const list = new Bytes();
    this.columns.addOwn((output, line) => line === 0 && output.addFrom(list));
    return spelling.addList(list, qualifiers, 0, qualifiers.length);
  }
}

/** Whether the qualifiers from `start` to `end` name the links that the feature is written with. */
function agrees(entry: Entry, link: NonNullable<Spelling['link']>, start: number, end: number): boolean {
  const { qualifiers } = entry.feature;
  if (end === start + 1 && link === 'ID') return qualifiers[start]![1] === entry.id;
  if (end === start + 1 && link === 'Parent' && !entry.placeholder) return qualifiers[start]![1] === entry.parents[0]?.id;
  const ids = linksOf(entry)[link];
  // It may name a feature that is not in this record.
  if (link === 'Derives_from' && ids.length !== end - start) return true;
  return ids.length >= end - start && ids.every((id, at) => start + at >= end || qualifiers[start + at]![1] === id);
}
