import type { Annotations, Field } from '@seq/core';

/** A table within a comment, between `##Name-START##` and `##Name-END##`. */
export interface StructuredComment {
  /** Such as `Genome-Assembly-Data`. */
  readonly name: string;
  readonly fields: readonly Field[];
}

/** The tables in a record's comments, with wrapped values joined. A block that is malformed is only comment text. */
export function structuredComments({ annotations }: { readonly annotations: Annotations }): StructuredComment[] {
  const tables: StructuredComment[] = [];
  let open: { name: string; fields: [string, string][] } | undefined;
  for (const line of (annotations.comments ?? []).flatMap((comment) => comment.split('\n'))) {
    const text = line.trim();
    const mark = text.search(/\s::(\s|$)/);
    const last = open?.fields.at(-1);
    if (text.startsWith('##')) {
      if (open && text === `##${open.name}-END##`) tables.push(open);
      open = text.endsWith('-START##') ? { name: text.slice(2, -8), fields: [] } : undefined;
    } else if (mark > 0) open?.fields.push([text.slice(0, mark).trim(), text.slice(mark + 3).trim()]);
    else if (last && text) last[1] += last[1] ? ` ${text}` : text;
    else if (text) open = undefined;
  }
  return tables;
}
