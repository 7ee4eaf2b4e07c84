import { type ParseContext, type Parser, type Place, SeqError } from '@seq/core';
import { lineParser, locate, quote } from '@seq/core/toolkit';
import { findFault } from './schema/check.js';
import type { Schema } from './schema/schema.js';

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new SeqError('syntax', `expected one whole JSON object on the line (${(cause as Error).message})`, { cause });
  }
}

/** Reads one item from each line that follows `schema`. `revive` builds the item. */
export function createJsonlParser<T, Data>(
  context: ParseContext<T>,
  schema: Schema,
  revive: (data: Data, place: Place) => T,
): Parser {
  const knownKeys = new Set(Object.keys(schema.properties ?? {}));

  function readItem(text: string, line: number): T {
    const data = parseJson(text);
    // Tables written as JSON Lines give null for a value that is missing.
    for (const [key, value] of typeof data === 'object' ? Object.entries(data ?? {}) : [])
      if (value === null) Reflect.deleteProperty(data as object, key);
    const { id } = Object(data) as { id?: unknown };
    const place = { line, record: typeof id === 'string' ? id : undefined };
    const fault = findFault(data, schema);
    if (fault) throw new SeqError('syntax', fault.path ? `${fault.path.slice(1)}: ${fault.problem}` : fault.problem, place);
    for (const key of Object.keys(data as object)) {
      if (!knownKeys.has(key)) context.warn('data-loss', `the unknown key ${quote(key)} is left out`, place);
      knownKeys.add(key);
    }
    return revive(data as Data, place);
  }

  return lineParser(context, {
    line(text, line) {
      if (!text.trim()) return;
      let item: T;
      try {
        item = readItem(text, line);
      } catch (error) {
        if (!(error instanceof SeqError)) throw error;
        return context.reject(locate(error, { line }));
      }
      context.emit(item);
    },
    end() {},
  });
}
