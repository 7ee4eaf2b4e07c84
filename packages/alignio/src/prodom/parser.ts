import type { Context } from '../reading/build.js';
import { cutShort, type Draft, unexpected } from '../reading/draft.js';
import type { Section } from '../reading/sections.js';
import { splitWord, wholeNumber, wordsOf } from '../reading/text.js';

/** `AL accession|id start end weight residues` */
function readRow(draft: Draft, text: string, line: number): void {
  const words = wordsOf(text);
  const [, label = '', from, to, weight, residues] = words;
  const [first, last] = [wholeNumber(from), wholeNumber(to)];
  if (words.length !== 6 || !(first >= 0 && last >= 0))
    throw unexpected('a name, a start, an end, a weight and residues after "AL"', text, line, label);
  // A row with no accession repeats its id, which may have bars of its own.
  const half = label.slice(0, label.length >> 1);
  const isRepeated = label === `${half}|${half}`;
  const bar = isRepeated ? half.length : label.indexOf('|');
  const row = draft.addRow(label.slice(bar + 1), line);
  row.append(residues!, line);
  if (bar > 0 && !isRepeated) row.accession = label.slice(0, bar);
  if (Number(weight) !== 1) row.annotate('WT', weight!);
  const isForward = first <= last || row.residueCount === 0;
  const [start, end] = isForward ? [first, last] : [last, first];
  row.range = {
    start,
    end,
    strand: isForward ? 1 : -1,
    positionsPerResidue: end - start + 1 === 3 * row.residueCount && end >= start ? 3 : 1,
  };
}

export function prodomSection(draft: Draft, context: Context): Section {
  let state: 'before' | 'within' | 'after' = 'before';
  let declared: { count: number; line: number } | undefined;
  return {
    endsBefore: (text) => state !== 'before' && /^ID\s/.test(text),
    endsWith: (text) => text.trim() === '//',
    line(text, line) {
      const [tag, rest] = splitWord(text);
      if (!tag) return;
      state = tag === '//' ? 'after' : 'within';
      if (tag === 'AL') readRow(draft, text, line);
      else if (tag === 'CO') draft.mark('seq_cons', rest, line);
      else if (tag === 'ID') {
        const words = wordsOf(rest);
        if (words.at(-1) === 'seq.') declared = { count: Number(words.splice(-2)[0]), line };
        if (words[0] !== 'unnamed') draft.id = words[0];
        if (words.length > 1) draft.annotations.push(['release', words.slice(1).join(' ')]);
      } else if (!/^([A-Z]{2}|\/\/)$/.test(tag)) throw unexpected('a tag of two capitals, such as "AL"', text, line);
      else if (tag !== '//' && tag !== 'LA') draft.annotations.push([tag, rest]);
    },
    finish(line) {
      const { length } = draft.rows;
      if (state === 'within') throw cutShort('"//"', line, draft);
      if (state === 'after' && length === 0) throw unexpected('at least one "AL" line', '//', line);
      if (declared && declared.count !== length)
        context.warn('length-mismatch', `the ID line counts ${declared.count} rows, but there are ${length}`, {
          line: declared.line,
        });
    },
  };
}
