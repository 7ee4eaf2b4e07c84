import type { Field } from '@seq/core';
import { wordsOf } from '../reading/text.js';

/** The `name=value` pairs of an "a" line. */
export function pairsOf(text: string): Field[] {
  // Nearly every block has just a score.
  if (text.startsWith(' score=') && text.indexOf(' ', 7) < 0) return [['score', text.slice(7)]];
  return wordsOf(text).map((pair) => {
    const at = pair.indexOf('=');
    return at < 0 ? [pair, ''] : [pair.slice(0, at), pair.slice(at + 1)];
  });
}
