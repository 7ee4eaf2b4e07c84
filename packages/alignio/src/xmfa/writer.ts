import type { Alignment, FormatWriter, WriteContext } from '@seq/core';
import { oneLine, oneWord, wrapped } from '../writing/layout.js';
import type { SafeNameOptions } from '../writing/names.js';
import { type Line, named, prepare } from '../writing/prepare.js';
import { listsSequence } from './parser.js';

export type XmfaOptions = SafeNameOptions & { readonly lineWidth: number };

export function createXmfaWriter(context: WriteContext<XmfaOptions>): FormatWriter<Alignment> {
  const numbers = new Map<string, number>();
  const taken = new Set<number>();
  let lowest = 1;
  let isListed = false;
  let hasHeader = false;

  /** A sequence keeps its number from block to block, and no two rows of a block share one. */
  function numberOf({ row, name }: Line, seen: Map<string, number>): number {
    seen.set(name, (seen.get(name) ?? 0) + 1);
    const key = `${name} ${seen.get(name)}`;
    const hint = row.layout?.xmfaNumber as number;
    while (taken.has(lowest)) lowest++;
    const number = numbers.get(key) ?? (Number.isSafeInteger(hint) && hint >= 0 && !taken.has(hint) ? hint : lowest);
    numbers.set(key, number);
    taken.add(number);
    return number;
  }

  return {
    write(alignment) {
      const can = { format: 'xmfa', ranges: true, descriptions: true, mayRepeat: true, gap: '-' } as const;
      const lines = prepare(alignment, context, { ...can, annotations: named('header', 'score', 'comment') });
      const valuesOf = (name: string): string[] =>
        alignment.annotations.filter(named(name)).map(([, value]) => oneLine(value, context));
      const header = valuesOf('header');
      if (!hasHeader && !header[0]?.startsWith('FormatVersion')) header.unshift('FormatVersion Mauve1');
      for (const comment of header) context.output(`#${comment}\n`);
      isListed ||= header.some(listsSequence);
      const seen = new Map<string, number>();
      for (const line of lines) {
        const { start, end, strand, description, positionsPerResidue } = line.row;
        if (positionsPerResidue)
          context.warn('data-loss', "xmfa cannot say that a row's range counts the bases of a translation");
        const [key, ...comment] = isListed ? [line.name, description] : [numberOf(line, seen), line.name, description];
        const title = `> ${key}:${end < start ? '0-0' : `${start}-${end}`} ${strand === 1 ? '+' : '-'} ${comment.join(' ')}`;
        context.output(`${oneLine(title, context).trimEnd()}\n${wrapped(line.text, context.options.lineWidth)}`);
      }
      const scores = valuesOf('score').map((score) => `score = ${oneWord(score, context)}`);
      context.output(`${['=', ...scores, ...valuesOf('comment')].join(' ')}\n`);
      hasHeader = true;
    },
  };
}
