import type { SeqError } from '@seq/core';

const FLAGS: readonly (readonly [code: string, ending: RegExp, advice: string])[] = [
  ['limit-exceeded', /raise the limit (\w+)$/, ' with --limit $1=N'],
  ['ambiguous-format', /name the format$/, ' with --from'],
  ['syntax', /name the format xmfa$/, ' with --from'],
  ['invalid-residue', /found (only numbers|"[01]")$/, '; if this is a FASTA matrix of digits, use --from fasta-aligned'],
  ['unknown-format', /^no known format/, '; if you know the format, name it with --from'],
  ['unknown-format', /or name the format$/, ' with --to'],
  ['too-many-records', /a file of its own$/, ' with --out-dir'],
  ['missing-data', /the option (\w+) supplies/, ', as in --set $1=N'],
];

/** The flag that gets past an error, worded to follow its message. The library's messages know nothing of flags. */
export function adviceFor({ code, reason }: SeqError): string {
  for (const [wanted, ending, advice] of FLAGS) {
    const match = code === wanted ? ending.exec(reason) : null;
    if (match) return advice.replace('$1', match[1] ?? '');
  }
  return '';
}
