import { SeqError } from '@seq/core';
import { type BinaryFile, decodeAscii, hasMagic, joinBytes, packIntegers, quote } from '@seq/core/toolkit';

export const MAGIC = '.scf';
export const HEADER_SIZE = 128;
/** The bytes that each call takes: its peak, four accuracies, the base, and three spare. */
export const CALL_SIZE = 12;

const BEFORE_VERSION = [
  'samples',
  'samplesOffset',
  'bases',
  'basesLeftClip',
  'basesRightClip',
  'basesOffset',
  'commentsSize',
  'commentsOffset',
] as const;
const AFTER_VERSION = ['sampleSize', 'codeSet', 'privateSize', 'privateOffset'] as const;
type NumberField = (typeof BEFORE_VERSION | typeof AFTER_VERSION)[number];
const VERSION_OFFSET = 36;
const SAMPLE_SIZE_OFFSET = 40;

/** The header of an SCF file, as `trace.header` holds it. Offsets and sizes are in bytes; `samples` and `bases` are counts. */
export type ScfHeader = Readonly<Record<NumberField, number>> & {
  readonly format: 'scf';
  /** Such as `3.00`. */
  readonly version: string;
  readonly sampleSize: 1 | 2;
};

/** Whether the file stores each field as a column of its own, and samples as differences. */
export const isColumnar = ({ version }: ScfHeader): boolean => Number(version) >= 2.9;

export function readHeader(file: BinaryFile): ScfHeader {
  if (!hasMagic(file.bytes, MAGIC))
    throw new SeqError('syntax', `expected an SCF file, which starts with "${MAGIC}"`, { offset: 0 });
  file.require(0, HEADER_SIZE, 'the header');
  const numbers = Object.fromEntries([
    ...BEFORE_VERSION.map((name, index) => [name, file.uint32(4 + 4 * index)]),
    ...AFTER_VERSION.map((name, index) => [name, file.uint32(SAMPLE_SIZE_OFFSET + 4 * index)]),
  ]) as Record<NumberField, number>;
  // The first version had no field for its number, nor any after that.
  const version =
    decodeAscii(file.bytes, VERSION_OFFSET, VERSION_OFFSET + 4)
      .replaceAll('\0', '')
      .trim() || '1.00';
  if (!(Number(version) >= 0 && Number(version) < 4))
    throw new SeqError('unsupported', `expected SCF version 1, 2 or 3, found ${quote(version)}`, { offset: VERSION_OFFSET });
  const isFirstVersion = Number(version) < 2;
  if (!isFirstVersion && numbers.sampleSize > 2)
    throw new SeqError('corrupt', `expected samples of 1 or 2 bytes, found ${numbers.sampleSize}`, {
      offset: SAMPLE_SIZE_OFFSET,
    });
  const sampleSize = numbers.sampleSize === 2 ? 2 : 1;
  return { format: 'scf', version, ...numbers, sampleSize, ...(isFirstVersion && { privateSize: 0 }) };
}

export function writeHeader(header: ScfHeader): Uint8Array {
  const pack = (names: readonly NumberField[]): Uint8Array =>
    packIntegers(
      names.map((name) => header[name]),
      4,
    );
  const bytes = new Uint8Array(HEADER_SIZE);
  bytes.set(joinBytes([MAGIC, pack(BEFORE_VERSION), header.version, pack(AFTER_VERSION)]));
  return bytes;
}
