// How column 9 of a tidy line is put together from its bytes, so that it is what `UsualEncoder` gives for the built feature.
import { Bytes } from './bytes.js';
import { MAX_REPEATED } from './columns.js';
import type { Slot } from './outline.js';
import { Spelling } from './spelling.js';
import type { TidyFeature } from './tidy-feature.js';

/** A prefix, and then a line's bytes from the value of one slot to that of another. A value that must be spelled anew has its own step. */
export interface Step {
  readonly prefix: Bytes;
  readonly from: Slot;
  readonly to: Slot;
}

export interface Plan {
  readonly steps: readonly Step[];
  /** How each qualifier that the line has is written. */
  readonly spellings: ReadonlyMap<string, Spelling>;
}

/** Whether the values of a name are written as they were read. `isList` says that a line may have several. */
function isCopied({ name, isVerbatim, isPerLine }: Spelling, isList: boolean): boolean {
  return isVerbatim && name !== 'so_type' && name !== 'Target' && !(isPerLine && isList);
}

/** The plan for all lines with the slots of this feature, unless some of them are written in another way than they are read. */
export function planFor({ table, line, slots, outline }: TidyFeature): Plan | undefined {
  const steps: Step[] = [];
  const spellings = new Map<string, Spelling>(outline.hasScore ? [['score', new Spelling('score')]] : []);
  let previous: string | undefined;
  for (const slot of slots.slice(outline.hasScore ? 1 : 0)) {
    const name = slot.rule.qualifier;
    if (name === undefined) continue;
    const [spelling, isRepeat] = [new Spelling(name), name === previous];
    if (!isCopied(spelling, isRepeat || !slot.isPlain) || (isRepeat ? spelling.isSingle : spellings.has(name))) return undefined;
    spellings.set((previous = name), spelling);
    const prefix = isRepeat ? ',' : `;${spelling.attribute}=`;
    const last = steps.at(-1);
    const isNext = last?.to.isCopyable && slot.isCopyable && slot.index === last.to.index + 1;
    if (isNext && table.textBetween(line, last.to, slot) === prefix) steps[steps.length - 1] = { ...last, to: slot };
    else steps.push({ prefix: Bytes.of(prefix), from: slot, to: slot });
  }
  return slots.length > MAX_REPEATED ? undefined : { steps, spellings };
}
