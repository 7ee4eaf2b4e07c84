// Most lines of a file differ only in their positions and values. What they share is read once.
import { isTranscriptKey } from '@seq/core/toolkit';
import { detached } from '../lists.js';
import { type Attribute, attributeOf, byName, type NameRule } from './attribute.js';
import { OWN_SOURCE } from './options.js';
import type { Grammar } from './read-row.js';
import { isLandmarkType, isRecodedType, keyOf, type Meaning, meaningOf } from './types.js';
import { isSingleValued } from './vocabulary.js';

/** An attribute of an outline. */
export interface Slot {
  readonly rule: NameRule;
  /** Which of a line's values it takes. */
  readonly index: number;
  /** Whether that is one value, with nothing escaped or in need of it. */
  readonly isPlain: boolean;
  /** Whether its text is what the GFF3 writer would give for its values. */
  readonly isCopyable: boolean;
}

/** The values by which a line is tied to others. */
export interface Ties {
  readonly id: Slot | undefined;
  readonly parent: Slot | undefined;
  /** GTF's `gene_id`. */
  readonly gene: Slot | undefined;
  /** The attributes with `ID` and `Parent`, as GFF3 has them. Absent where only the general reader can tell those. */
  readonly linked: readonly Slot[] | undefined;
  /** The same without `Parent`. Only a GTF transcript has it, since its gene need not have a line. */
  readonly withoutParent: readonly Slot[] | undefined;
}

/** What lines have in common that differ only in their positions, strands, phases and values. */
export interface Outline extends Ties {
  readonly source: string;
  readonly type: string;
  readonly gbkey: string | undefined;
  readonly key: string;
  readonly meaning: Meaning | undefined;
  /** Whether column 6 has a value, which is then the first slot. */
  readonly hasScore: boolean;
  /** In the order of a `Row`'s attributes. */
  readonly slots: readonly Slot[];
  /** Whether such a line can be part of a tidy gene. */
  readonly isTidy: boolean;
  /** Whether it can there be one of several lines of a feature. */
  readonly mayHaveLines: boolean;
}

/** Finds the ties of a line with these attributes. */
export type TieFinder = (slots: readonly Slot[], type: string) => Ties;

export function statedTies(slots: readonly Slot[]): Ties {
  return {
    id: slotNamed(slots, 'ID'),
    parent: slotNamed(slots, 'Parent'),
    gene: undefined,
    linked: slots,
    withoutParent: undefined,
  };
}

/** Whether an attribute leaves the place and the links of its feature as the columns and one `Parent` give them. */
function isTidySlot(slot: Slot, slots: readonly Slot[], key: string): boolean {
  const { role, name, qualifier } = slot.rule;
  if (role === 'mark') return name === 'transl_table' && key === 'CDS';
  return role === 'none' ? qualifier !== 'codon_start' : slot.isPlain && slotNamed(slots, name) === slot;
}

/**
 * The source, the type, the score and column 9. In place of each value but a `gbkey`, the kernel puts a letter:
 * `P` if it is plain, `E` if it also has the usual escapes, `L` for a list of such, and `O` for any other.
 */
const OUTLINE = /^([!-$'-+\--:<>-~]+)\t([!-$'-+\--:<>-~]+)\t(P?)\t(.*)$/;

const slotOf = ({ rule, value: letter }: Attribute, index: number): Slot => ({
  rule,
  index,
  isPlain: letter === 'P' || rule.role === 'gbkey',
  isCopyable: letter === 'L' ? !isSingleValued(rule.name) : letter !== 'O',
});

/** The outline that the kernel's text stands for, unless its lines must be read one by one. */
export function readOutline(text: string, grammar: Grammar, tiesOf: TieFinder): Outline | undefined {
  const [, source = '', type = '', score, column] = OUTLINE.exec(text) ?? [];
  if (column === undefined || source === OWN_SOURCE || !grammar.tidyColumn.test(column)) return undefined;
  const attributes = grammar.read(column.trim(), false, 0, () => {});
  const hasScorePair = attributes.some(({ rule }) => rule.name === 'score');
  if (score) attributes.unshift(attributeOf('score', score));
  const slots = byName(attributes).map((attribute) => slotOf(attribute, attributes.indexOf(attribute)));
  const gbkey = attributes.find(({ rule }) => rule.role === 'gbkey')?.value;
  const key = detached(keyOf(type, gbkey, false));
  const { id, parent, gene, linked, withoutParent } = tiesOf(slots, type);
  const isUsualType = key !== 'source' && !isLandmarkType(type) && !isRecodedType(type);
  return {
    source: detached(source),
    type: detached(type),
    gbkey,
    key,
    meaning: meaningOf(type),
    hasScore: Boolean(score),
    slots,
    isTidy: isUsualType && !hasScorePair && linked !== undefined && linked.every((slot) => isTidySlot(slot, linked, key)),
    mayHaveLines: key !== 'exon' && key !== 'gene' && !isTranscriptKey(key),
    id,
    parent,
    gene,
    linked,
    withoutParent,
  };
}

/** The first slot of an attribute. */
export function slotNamed(slots: readonly Slot[], name: string): Slot | undefined {
  for (const slot of slots) if (slot.rule.name === name) return slot;
  return undefined;
}
