// The selection, as words and as text for the clipboard.
import { Sequence } from '@seq/core';
import { grouped, reverseComplementResidues } from '@seq/core/toolkit';
import { percent } from '../../words.js';
import type { SequenceData } from '../../worker/sequence-data.js';
import { UNITS } from '../../units.js';
import { type Choice, featureOf, partsOf } from './choice.js';

export type CopyKind = 'own' | 'reverse' | 'protein';

const reversed = (text: string, { alphabet, residues }: SequenceData): string =>
  reverseComplementResidues(text, alphabet, residues);

/** The selected residues, joined and read along their own strand. */
function residuesOf(choice: Choice, data: SequenceData): string {
  const read = partsOf(choice, data).map(({ start, end, strand }) => {
    const text = data.residues.slice(start - 1, end);
    return strand < 0 && data.hasBases ? reversed(text, data) : text;
  });
  return read.join('');
}

/** A CDS gives its own protein. Anything else is translated from its first base, in the genetic code of the record's CDSs. */
function proteinOf(choice: Choice, data: SequenceData): string {
  const glyph = data.glyphs[featureOf(choice) ?? -1];
  const coding = (data.glyphs[glyph?.twin ?? -1] ?? glyph)?.coding;
  const table = glyph?.table ?? data.glyphs.find((other) => other.table && other.coding)?.table;
  return (
    coding?.protein ?? new Sequence({ residues: residuesOf(choice, data), alphabet: data.alphabet }).translate({ table }).residues
  );
}

export function textOf(kind: CopyKind, choice: Choice, data: SequenceData): string {
  if (kind === 'protein') return proteinOf(choice, data);
  return kind === 'own' ? residuesOf(choice, data) : reversed(residuesOf(choice, data), data);
}

function gcOf(residues: string): string {
  let count = 0;
  for (let at = 0; at < residues.length; at++) if ('GCSgcs'.includes(residues[at]!)) count++;
  return `${percent(count, residues.length)} GC`;
}

/** Counting more than this at each move of the pointer would be felt. */
const MOST_COUNTED = 1_000_000;

/** Where the selection lies, and how long it is. */
export function describe(choice: Choice, data: SequenceData): string[] {
  const parts = partsOf(choice, data);
  const [first, last] = [parts[0], parts.at(-1)];
  if (!first || !last) return ['not on this sequence'];
  const [start, end] = first.strand > 0 ? [first.start, last.end] : [last.start, first.end];
  const size = parts.reduce((sum, part) => sum + part.end - part.start + 1, 0);
  const facts = [
    start === end ? grouped(start) : `${grouped(start)}–${grouped(end)}`,
    `${grouped(size)} ${UNITS[data.alphabet]}`,
    parts.every(({ strand }) => strand < 0) && 'minus strand',
    data.hasBases && size > 1 && size <= MOST_COUNTED && gcOf(residuesOf(choice, data)),
    data.glyphs[featureOf(choice) ?? -1]?.isIncomplete && 'only the part on this sequence',
  ];
  return facts.filter((fact) => typeof fact === 'string');
}

/** A page that is served over plain HTTP has no `navigator.clipboard`. */
export async function writeClipboard(text: string): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  function put(event: ClipboardEvent): void {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  }
  addEventListener('copy', put, { once: true });
  if (document.execCommand('copy')) return;
  removeEventListener('copy', put);
  throw new Error('the browser refused to copy');
}
