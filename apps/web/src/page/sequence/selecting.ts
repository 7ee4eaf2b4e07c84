// Selecting in a sequence view, by pointer and by keyboard.
import type { SequenceData } from '../../worker/sequence-data.js';
import type { Shared } from '../shared-value.js';
import { type Choice, partsOf } from './choice.js';
import type { Scroller } from './scroller.js';

const EDGE_STEP = 24;

function choiceAt(target: EventTarget | null): Choice {
  const { feature, site } = (target as Element).closest<SVGElement>('[data-feature], [data-site]')?.dataset ?? {};
  if (feature) return { feature: Number(feature) };
  const [start, end, strand] = site?.split(',').map(Number) ?? [];
  return site ? { start: start!, end: end!, strand: strand! > 0 ? 1 : -1 } : undefined;
}

export function listenForSelecting(scroller: Scroller, choice: Shared<Choice>, data: SequenceData): void {
  const { element } = scroller;
  const { length } = data.residues;
  /** The end of the selection that stays, and the one that moves. */
  let ends: { anchor: number; head: number } | undefined;
  let isDragging = false;

  function moveTo(position: number, extend: boolean): void {
    const head = Math.max(1, Math.min(length, position));
    const anchor = extend && ends ? ends.anchor : head;
    choice.set({ start: Math.min(anchor, head), end: Math.max(anchor, head), strand: 1 }, scroller);
    ends = { anchor, head };
  }

  choice.watch((value) => {
    const parts = partsOf(value, data);
    const [first, last] = [parts[0], parts.at(-1)];
    ends =
      first && last && (first.strand > 0 ? { anchor: first.start, head: last.end } : { anchor: last.start, head: first.end });
  });

  function pick(event: MouseEvent): boolean {
    const picked = choiceAt(event.target);
    if (picked) choice.set(picked, scroller);
    else moveTo(scroller.positionAt(event), event.shiftKey);
    return !picked;
  }

  // A tap arrives as a mousedown too, and a finger that drags scrolls. The box itself is the target only on its scroll bar or margin.
  element.onmousedown = (event) => {
    if (event.button !== 0 || event.target === element) return;
    event.preventDefault();
    element.focus({ preventScroll: true });
    isDragging = pick(event);
  };
  element.onpointermove = (event) => {
    isDragging &&= event.buttons === 1 && event.pointerType !== 'touch';
    if (!isDragging) return;
    element.setPointerCapture(event.pointerId);
    const { top, bottom } = element.getBoundingClientRect();
    element.scrollTop += EDGE_STEP * (Number(event.clientY > bottom) - Number(event.clientY < top));
    const position = scroller.positionAt(event);
    if (position !== ends?.head) moveTo(position, true);
  };

  element.onkeydown = (event) => {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    const steps: Readonly<Record<string, number>> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -scroller.columns,
      ArrowDown: scroller.columns,
      Home: -length,
      End: length,
    };
    if (key === 'Escape') return choice.set(undefined, scroller);
    if (key === 'a' && (ctrlKey || metaKey)) choice.set({ start: 1, end: length, strand: 1 }, scroller);
    else if (key in steps && !altKey && !metaKey) {
      moveTo(ends || key === 'Home' || key === 'End' ? (ends?.head ?? 1) + steps[key]! : scroller.first, shiftKey);
      scroller.reveal(ends!.head);
    } else return;
    event.preventDefault();
  };
}
