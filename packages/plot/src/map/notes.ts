import { plural } from '@seq/core/toolkit';
import type { Sheet } from '../svg/sheet.js';
import type { Omissions } from './marks.js';

export function noteOmissions(sheet: Sheet, { undrawn, unlabelled, cutSites }: Omissions): void {
  const counts = [
    undrawn.size > 0 && plural(undrawn.size, 'feature'),
    unlabelled.size > 0 && plural(unlabelled.size, 'label'),
    cutSites > 0 && plural(cutSites, 'cut site'),
  ];
  sheet.note(counts.some(Boolean) && `No room for ${counts.filter(Boolean).join(' and ')}.`);
}
