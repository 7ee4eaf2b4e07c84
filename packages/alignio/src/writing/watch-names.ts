import type { Alignment, Format, WriteContext } from '@seq/core';

/** A writer's context, with the listener that `watchNames` adds. */
export type NamingContext = WriteContext & { readonly onName?: (name: string, written: string) => void };

/**
 * The same format, whose writer calls `onName` for each row with the row's name and the name that the file gives it.
 * With the option `safeNames` or PHYLIP's `strictNames`, these pairs lead from the names in a tree back to the old ones.
 */
export function watchNames(format: Format<Alignment>, onName: (name: string, written: string) => void): Format<Alignment> {
  if (!format.createWriter) return format;
  return { ...format, createWriter: (context) => format.createWriter!({ ...context, onName } as NamingContext) };
}
