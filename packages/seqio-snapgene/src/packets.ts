import { SeqError } from '@seq/core';
import { BinaryFile, hasMagic } from '@seq/core/toolkit';

/** A file is a series of packets: a byte for the type, four for the size, and the data. */
export interface Packet {
  readonly type: number;
  /** Where its data begins in the file. */
  readonly offset: number;
  readonly data: Uint8Array;
}

/** The types of packet that are read. */
export const PACKET = { dna: 0, primers: 5, notes: 6, ends: 8, header: 9, features: 10, protein: 21, rna: 32 } as const;

const PREFIX_SIZE = 5;

/** Whether a file begins with the header packet, which holds the program's name. */
export const isSnapGene = (bytes: Uint8Array): boolean => bytes[0] === PACKET.header && hasMagic(bytes, 'SnapGene', PREFIX_SIZE);

export function* packetsOf(bytes: Uint8Array): Generator<Packet> {
  if (!isSnapGene(bytes)) throw new SeqError('syntax', 'expected the header of a SnapGene file', { offset: 0 });
  const file = new BinaryFile(bytes);
  for (let at = 0; at < bytes.length;) {
    const type = bytes[at]!;
    const size = file.uint32(at + 1, 'the size of a packet');
    const offset = at + PREFIX_SIZE;
    yield { type, offset, data: file.section(offset, size, `a packet of type ${type}`) };
    at = offset + size;
  }
}
