import type { Head } from '@seq/core';

/** What a file's first line holds, if it starts like a JSON object. */
export function kindOfFirstLine({ text }: Head): 'sequence' | 'alignment' | undefined {
  const [line = ''] = text.trimStart().split('\n', 1);
  if (!/^\{\s*"/.test(line)) return undefined;
  return /"rows"\s*:\s*\[/.test(line) ? 'alignment' : 'sequence';
}
