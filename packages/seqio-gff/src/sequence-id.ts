import type { OptionSpec, SeqRecord, WriteContext } from '@seq/core';
import { joinTitle, versionedId } from '@seq/core/toolkit';
import { UniqueNames } from './names.js';

export type IdOptions = { readonly id: string };

export const ID_OPTION: OptionSpec<string> = {
  description: "what column 1 holds: the record's name, or its accession with the version",
  default: 'name',
  choices: ['name', 'accession.version'],
};

/** Returns a function that gives each record of a file its column 1: one word that no record before it had. */
export function idWriter(format: string, context: WriteContext<IdOptions>): (record: SeqRecord) => string {
  const ids = new UniqueNames();
  return (record) => {
    const id = context.options.id === 'name' ? record.id : versionedId(record);
    const word = joinTitle({ id, description: '' }, context) || 'unnamed';
    if (!id) context.warn('data-loss', 'a record with no id is written with the id "unnamed"');
    if (ids.has(word))
      context.warn('data-loss', `${format} needs distinct ids, so a repeated one is given a number`, { record: record.id });
    return ids.take(word);
  };
}
