import type { Qualifier } from '@seq/core';
import type { Element } from '../xml/element.js';
import { type Draft, named, seqOf } from './draft.js';
import { nameOf, qualifiersOf, relationships, spansIn, spansOf, typeOf, united } from './values.js';

function matchOf(span: Element): Qualifier[] {
  const targets = relationships(span, 'subject').flatMap((subject) =>
    spansIn(subject).map(({ start, end, strand }): Qualifier => [
      'Target',
      `${subject.attributes.seq ?? ''} ${start} ${end} ${strand > 0 ? '+' : '-'}`,
    ]),
  );
  const rows = span.all('seq_relationship').flatMap((side) => {
    const row = side.textOf('alignment');
    return row ? [[`${side.attributes.type ?? 'query'}_alignment`, row] as const] : [];
  });
  return targets.concat(rows);
}

/** A `misc_feature` for each span that a program found, with what its analysis and its set say unless it says otherwise. */
export function analysisDrafts(owner: Element, inherited: readonly Qualifier[] = []): Draft[] {
  const over = (own: readonly Qualifier[]): Qualifier[] => {
    const keys = new Set(own.map(([key]) => key));
    return united(
      inherited.filter(([key]) => !keys.has(key)),
      own,
    );
  };
  const type = typeOf(owner);
  const own = qualifiersOf(owner).concat(type ? [['result_type', type]] : [], owner.name === 'result_span' ? matchOf(owner) : []);
  const name = nameOf(owner);
  const qualifiers = over(inherited.some(([key]) => key === 'label') ? own : named(own, 'label', name, ''));
  const inner = owner.all('result_set', 'result_span');
  if (inner.length > 0) return inner.flatMap((child) => analysisDrafts(child, qualifiers));
  const spans = spansOf(owner);
  return spans.length > 0 ? [{ type: 'misc_feature', spans, qualifiers, line: owner.line, seq: seqOf([owner]) }] : [];
}
