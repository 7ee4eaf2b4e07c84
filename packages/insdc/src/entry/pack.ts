import type { PackedRecords, SeqRecord } from '@seq/core';
import { encodeText } from '@seq/core/toolkit';

/** The room that is left before a record's residues, since its title is known only at its end. */
export const TITLE_ROOM = 512;

/** A record as packed bytes, if its title fits and needs no repair. `bytes` holds the room for that title, then the residues. */
export function pack(record: SeqRecord, bytes: Uint8Array): PackedRecords | undefined {
  const { id, description, accession, primaryId, circular, alphabet } = record;
  const title = description ? `${id} ${description}` : id;
  if (title.length > TITLE_ROOM || bytes.length === TITLE_ROOM || !/^[!-~]+$/.test(id) || !/^([!-~][ -~]*)?$/.test(description))
    return undefined;
  const start = TITLE_ROOM - title.length;
  bytes.set(encodeText(title), start);
  const spans = Uint32Array.of(start, TITLE_ROOM, TITLE_ROOM, bytes.length, 0, 0);
  return { bytes, spans, ascii: true, alphabet, fields: { accession, primaryId, circular } };
}
