import type { Alignment, WriteContext } from '@seq/core';
import { FORBIDDEN } from '../stockholm/writer.js';
import { writeBlocks } from '../writing/layout.js';
import type { NameOptions } from '../writing/names.js';
import { prepare } from '../writing/prepare.js';

export function writePfam(alignment: Alignment, context: WriteContext<NameOptions>): void {
  writeBlocks(context, prepare(alignment, context, { format: 'pfam', forbidden: FORBIDDEN }), { lineWidth: 0, spacing: 2 });
}
