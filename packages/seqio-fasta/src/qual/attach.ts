import { SeqError, type SeqRecord } from '@seq/core';
import { quote } from '@seq/core/toolkit';

type Records = Iterable<SeqRecord> | AsyncIterable<SeqRecord>;

async function* each(records: Records): AsyncGenerator<SeqRecord, undefined> {
  yield* records;
}

/** Joins a FASTA file with its QUAL file. Both must hold the same ids in the same order. */
export async function* attachQualities(sequences: Records, qualities: Records): AsyncGenerator<SeqRecord> {
  const scored = each(qualities);
  try {
    for await (const record of sequences) {
      const { value } = await scored.next();
      if (value?.id !== record.id || !value.quality) {
        const found = value?.quality ? `those of ${quote(value.id)}` : 'none';
        throw new SeqError('missing-data', `expected this record's quality scores next, found ${found}`, { record: record.id });
      }
      yield record.with({ quality: value.quality });
    }
    const { value } = await scored.next();
    if (value)
      throw new SeqError('missing-data', 'there are quality scores for this record, but no sequence', { record: value.id });
  } finally {
    await scored.return(undefined);
  }
}
