import { grouped } from '@seq/core/toolkit';
import type { Stretch, Subject } from '../../protocol.js';
import type { Found } from '../../worker/search.js';
import { button, fill, h, span } from '../dom.js';
import { viewer } from '../engine.js';
import { show } from '../problems.js';

const TYPING_MILLISECONDS = 250;
const NOTHING: Found = { matches: [], isCut: false };

interface SearchOptions {
  readonly hasBases: boolean;
  onMatches(matches: readonly Stretch[]): void;
  onStep(match: Stretch): void;
}

/** Finds residues or a position. Enter goes to the next match, and Shift+Enter to the one before. */
export function searchBox(subject: Subject, { hasBases, onMatches, onStep }: SearchOptions): HTMLElement {
  const hint = hasBases ? 'Find bases, enzyme, position' : 'Find residues or a position';
  const box = h('input', { type: 'search', placeholder: hint, ariaLabel: hint, spellcheck: false, autocapitalize: 'off' });
  const count = h('span', { className: 'quiet small count', role: 'status' });
  const problem = h('div', { className: 'problem' });
  let [found, at, query] = [NOTHING, 0, ''];
  let typing: ReturnType<typeof setTimeout> | undefined;

  function step(by: number): void {
    const { matches, isCut } = found;
    if (matches.length === 0) return;
    at = (at + by + matches.length) % matches.length;
    fill(count, [`${grouped(at + 1)} of ${isCut ? 'the first ' : ''}${grouped(matches.length)}`]);
    onStep(matches[at]!);
  }

  function take(result: Found): void {
    [found, at] = [result, 0];
    for (const one of steps) one.ariaDisabled = String(result.matches.length < 2);
    fill(count, []);
    onMatches(result.matches);
    step(0);
  }

  function search(): Promise<void> {
    clearTimeout(typing);
    const asked = (query = box.value.trim());
    take(NOTHING);
    return show(problem, async () => {
      const result = asked && box.isConnected ? await viewer.call('search', subject, asked) : undefined;
      if (!result || asked !== query) return [];
      take(result);
      if (result.matches.length === 0) fill(count, [span('lost', 'Not found')]);
      return [];
    });
  }

  const steps = [
    Object.assign(
      button('‹', () => step(-1)),
      { ariaLabel: 'Previous match', ariaDisabled: 'true' },
    ),
    Object.assign(
      button('›', () => step(1)),
      { ariaLabel: 'Next match', ariaDisabled: 'true' },
    ),
  ];
  box.oninput = () => {
    clearTimeout(typing);
    typing = setTimeout(() => void search(), TYPING_MILLISECONDS);
  };
  box.onkeydown = ({ key, shiftKey }) => {
    if (key !== 'Enter') return;
    if (box.value.trim() === query) step(shiftKey ? -1 : 1);
    else void search();
  };
  return h('div', {}, [h('div', { className: 'search' }, [box, count, ...steps]), problem]);
}
