import type { Alignment, WriteContext } from '@seq/core';
import { type WrapOptions, writeBlocks } from '../writing/layout.js';
import { prepare } from '../writing/prepare.js';

export function writePsi(alignment: Alignment, context: WriteContext<WrapOptions>): void {
  const lines = prepare(alignment, context, { format: 'psi', gap: '-' });
  writeBlocks(context, lines, { lineWidth: context.options.lineWidth, spacing: 2 });
}
