import { type Alignment, defineFormat, type Format } from '@seq/core';
import { alignmentJsonl } from '@seq/seqio-jsonl';
import { rowNames, safeNamesOption } from '../writing/names.js';

/** JSON Lines with an alignment on each line, holding all that an `Alignment` does. */
export const jsonl: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment>({
  ...alignmentJsonl,
  options: { safeNames: safeNamesOption },
  createWriter(context) {
    const writer = alignmentJsonl.createWriter!(context);
    if (!context.options.safeNames) return writer;
    return {
      ...writer,
      write(alignment) {
        const names = rowNames(alignment.rows, 'flat', {}, context);
        writer.write(alignment.with({ rows: alignment.rows.map((row, index) => row.with({ id: names[index]! })) }));
      },
    };
  },
});
