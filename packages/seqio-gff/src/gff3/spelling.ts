import type { Qualifier } from '@seq/core';
import { type NameRule, ruleOf, usualQualifier } from './attribute.js';
import { Bytes } from './bytes.js';
import { addEscaped, escapeTarget } from './escape.js';
import { attributeName, isLink, isPerLine, isSingleValued } from './vocabulary.js';

const COMMA = 44;

/** How qualifiers of one name are written as attributes. */
export class Spelling {
  readonly attribute: string;
  readonly link: 'ID' | 'Parent' | 'Derives_from' | undefined;
  readonly isPerLine: boolean;
  /** The last feature that had it. */
  lastFeature: number = 0;
  /** The one that last followed it, which is likely to again. */
  next: Spelling | undefined = undefined;
  private readonly rule: NameRule;
  readonly isSingle: boolean;
  /** Whether every value but an empty one or a flag reads back as it is. */
  readonly isVerbatim: boolean;
  /** `;name=value` of the last qualifier. A feature often shares that with the one before. */
  private readonly text: Bytes = new Bytes();
  private readonly prefixSize: number;
  private last: Qualifier | undefined = undefined;

  constructor(readonly name: string) {
    const attribute = (this.attribute = attributeName(name));
    this.rule = ruleOf(attribute);
    this.link = isLink(name) ? name : undefined;
    this.isPerLine = isPerLine(attribute);
    this.isSingle = isSingleValued(attribute);
    this.isVerbatim = this.rule.qualifier === name && !this.rule.isFlag && this.rule.role !== 'mark';
    this.text.addText(`;${attribute}=`);
    this.prefixSize = this.text.length;
  }

  readsBack(qualifier: Qualifier): boolean {
    if (this.isVerbatim || qualifier[1] === '') return Boolean(qualifier[1]);
    const back = usualQualifier(this.rule, qualifier[1] ?? 'true');
    return back?.[0] === this.name && back[1] === qualifier[1];
  }

  /** Adds `;name=value,value` for some qualifiers, and says whether that reads back as them. */
  addList(output: Bytes, qualifiers: readonly Qualifier[], start: number, end: number): boolean {
    // A comma in a single value would be read as text.
    if (this.isSingle && end > start + 1) return false;
    for (let at = start; at < end; at++) {
      if (qualifiers[at] !== this.last && !this.spell(qualifiers[at]!)) return false;
      if (at > start) output.addByte(COMMA);
      output.addFrom(this.text, at > start ? this.prefixSize : 0);
    }
    return true;
  }

  private spell(qualifier: Qualifier): boolean {
    if (!this.readsBack(qualifier)) return false;
    const value = qualifier[1] ?? 'true';
    this.text.length = this.prefixSize;
    if (this.rule.name === 'Target') this.text.addText(escapeTarget(value));
    else addEscaped(this.text, value);
    this.last = qualifier;
    return true;
  }
}

/** The spelling of each name, made when it is first asked for. */
export class Spellings extends Map<string, Spelling> {
  of(name: string): Spelling {
    return this.get(name) ?? this.set(name, new Spelling(name)).get(name)!;
  }
}
