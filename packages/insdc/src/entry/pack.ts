import type { PackedRecords, ParseContext, SeqRecord } from '@seq/core';
import { encodeText, unpackRecords } from '@seq/core/toolkit';

/** Passes records on as bytes. */
export interface Packer {
  /** The room to leave before a record's residues, since its title is known only at its end. */
  readonly room: number;
  /** The record packed, if its title fits and needs no repair. `bytes` holds the room, then the residues. */
  pack(record: SeqRecord, bytes: Uint8Array): PackedRecords | undefined;
  emit(record: SeqRecord, packed: PackedRecords): void;
}

const TITLE_ROOM = 512;

function pack(record: SeqRecord, bytes: Uint8Array): PackedRecords | undefined {
  const { id, description, accession, primaryId, circular, alphabet } = record;
  const title = description ? `${id} ${description}` : id;
  if (title.length > TITLE_ROOM || bytes.length === TITLE_ROOM || !/^[!-~]+$/.test(id) || !/^([!-~][ -~]*)?$/.test(description))
    return undefined;
  const start = TITLE_ROOM - title.length;
  bytes.set(encodeText(title), start);
  const spans = Uint32Array.of(start, TITLE_ROOM, TITLE_ROOM, bytes.length, 0, 0);
  return { bytes, spans, ascii: true, alphabet, fields: { accession, primaryId, circular } };
}

/** A packer, if nothing is wanted but the residues. */
export function packing(context: ParseContext<SeqRecord>): Packer | undefined {
  if (!context.wants('residues') || context.wants('features') || context.wants('annotations')) return undefined;
  return {
    room: TITLE_ROOM,
    pack,
    emit({ annotations }, packed) {
      if (Object.keys(annotations).length > 0) context.omit('annotations');
      context.emitPacked(packed, unpackRecords);
    },
  };
}
