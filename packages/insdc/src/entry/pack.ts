import { type PackedRecords, type ParseContext, type Place, type RecordFields, SeqError, SeqRecord } from '@seq/core';
import { decodeAscii, encodeText, MAX_STRING_LENGTH, SpanList } from '@seq/core/toolkit';
import { tooLongError } from './decode.js';

/** The room to leave before a record's residues, since its title is known only at its end. */
export const TITLE_ROOM = 512;

/** The record as bytes, if its title fits and needs no repair. */
function pack(record: SeqRecord, bytes: Uint8Array): PackedRecords | undefined {
  const { id, description, accession, primaryId, circular, alphabet } = record;
  const title = description ? `${id} ${description}` : id;
  if (title.length > TITLE_ROOM || bytes.length === TITLE_ROOM || !/^[!-~]+$/.test(id) || !/^([!-~][ -~]*)?$/.test(description))
    return undefined;
  const start = TITLE_ROOM - title.length;
  bytes.set(encodeText(title), start);
  const spans = new SpanList();
  spans.add(start, TITLE_ROOM, TITLE_ROOM, bytes.length, 0, false);
  return { bytes, spans: spans.take(bytes), ascii: true, alphabet, fields: { accession, primaryId, circular } };
}

/** Emits a record that was built without its residues. `bytes` holds the room and then those. True if they are now lent. */
export function emitPacked(record: SeqRecord, bytes: Uint8Array, context: ParseContext<SeqRecord>, place: Place): boolean {
  const packed = pack(record, bytes);
  const length = bytes.length - TITLE_ROOM;
  const withResidues = (changes?: Partial<RecordFields>): SeqRecord =>
    new SeqRecord({ ...record, ...changes, residues: decodeAscii(bytes, TITLE_ROOM) }, false);

  function unpack({ spans, alphabet }: PackedRecords): SeqRecord[] {
    // A strict caller may have skipped it.
    if (spans.length === 0) return [];
    if (length <= MAX_STRING_LENGTH) return [withResidues({ alphabet, annotations: undefined })];
    const reason = `${length} residues do not fit in a JavaScript string; only batches can carry them`;
    throw new SeqError('limit-exceeded', reason, { record: record.id });
  }

  if (packed) {
    if (Object.keys(record.annotations).length > 0) context.omit('annotations');
    context.emitPacked(packed, unpack);
  } else if (length > MAX_STRING_LENGTH) context.reject(tooLongError(place));
  else context.emit(withResidues());
  return Boolean(packed);
}
