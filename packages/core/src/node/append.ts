// What an existing file must be like for records to be added to it.
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { SeqError } from '../error.js';
import { detectFormat } from '../format/choose.js';
import type { Format } from '../format/format.js';
import { BGZF_HEADER, bgzfBlockSize } from '../io/bgzf.js';
import { openChunks } from '../io/chunks.js';
import { compressionOf } from '../io/compression.js';
import { createDecoder } from '../io/decoder.js';
import { HEAD_SIZE, headOf } from '../io/head.js';
import type { Sink } from '../io/sink.js';
import { ByteQueue } from '../text/byte-queue.js';
import { fileSource } from './file-source.js';
import { nodeGunzip } from './gunzip.js';
import type { Packing } from './gzip-sink.js';

const LINE_FEED = 10;
/** A loop may append to one file thousands of times, so no more than this is looked at, at each end. */
const SAMPLE_SIZE = 4_194_304;
const MEMBER_MARK = Uint8Array.of(0x1f, 0x8b, 8);

interface Addition {
  readonly path: string;
  readonly format: Format<unknown>;
  /** The formats that the file could be in instead. */
  readonly formats: readonly Format<unknown>[];
  readonly packing: Packing;
}

/** `length` bytes from the start of a file, or if it is negative, from the end. */
function readEdge(path: string, length: number): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafeSlow(Math.abs(length));
    const position = length < 0 ? Math.max(0, statSync(path).size + length) : 0;
    return buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, position));
  } finally {
    closeSync(descriptor);
  }
}

const unpack = (path: string): AsyncGenerator<Uint8Array> =>
  openChunks(fileSource(path, path), { gunzip: nodeGunzip, signal: new AbortController().signal });

async function sampleOf(path: string): Promise<{ bytes: Uint8Array; isWhole: boolean }> {
  const sample = new ByteQueue();
  for await (const chunk of unpack(path)) {
    if (sample.length >= SAMPLE_SIZE) return { bytes: sample.view(), isWhole: false };
    sample.append(chunk);
  }
  return { bytes: sample.view(), isWhole: true };
}

async function lastByteOf(chunks: AsyncIterable<Uint8Array>): Promise<number | undefined> {
  let last: number | undefined;
  for await (const chunk of chunks) last = chunk.at(-1) ?? last;
  return last;
}

/** The last member tells, if it starts near the end. Otherwise all is unpacked, which throws if the file is cut short. */
async function lastUnpackedByte(path: string): Promise<number | undefined> {
  const tail = readEdge(path, -SAMPLE_SIZE);
  for (let at = tail.length; at > 0 && (at = tail.lastIndexOf(MEMBER_MARK, at - 1)) >= 0;) {
    const source = {
      async *open() {
        yield tail.subarray(at);
      },
      stop() {},
    };
    const chunks = openChunks(source, { gunzip: nodeGunzip, signal: new AbortController().signal });
    // What only looks like the start of a member fails to unpack.
    const last = await lastByteOf(chunks).catch(() => undefined);
    if (last !== undefined) return last;
  }
  return lastByteOf(unpack(path));
}

function detectedName(bytes: Uint8Array, { path, format, formats }: Addition): string | undefined {
  try {
    return detectFormat(headOf(bytes.subarray(0, HEAD_SIZE), bytes.length <= HEAD_SIZE), [format, ...formats], path).name;
  } catch {
    return undefined;
  }
}

/** A fault in the first record, or a last record that is cut short. Faults between them are no obstacle. */
function faultIn(bytes: Uint8Array, isWhole: boolean, format: Format<unknown>): SeqError | undefined {
  let hasItems = false;
  try {
    const decode = createDecoder(format, { parts: ['residues'] });
    for (const batches of isWhole ? [decode(bytes), decode()] : [decode(bytes)]) while (!batches.next().done) hasItems = true;
  } catch (error) {
    if (!(error instanceof SeqError)) throw error;
    if (!hasItems || error.code === 'truncated') return error;
  }
  return undefined;
}

/** Throws unless `added` would be read as part of the file. Says whether a line end must go between them. */
async function checkFile(addition: Addition, added: Uint8Array): Promise<boolean> {
  const { path, format, packing } = addition;
  const refuse = (why: string, cause?: SeqError): SeqError =>
    new SeqError('invalid-argument', `cannot append ${format.name} to a file that ${why}`, { line: cause?.line, cause });
  const { bytes, isWhole } = await sampleOf(path);
  // Nearly any character that starts such a file has a zero byte in UTF-16.
  if (!format.binary && bytes.subarray(0, 4).includes(0)) throw refuse('is binary or in UTF-16');
  if (headOf(bytes.subarray(0, HEAD_SIZE), true).text.trim()) {
    const found = detectedName(bytes, addition);
    // Some formats are dialects of another, and pass for that one themselves.
    if (found && found !== format.name && found !== detectedName(added, addition)) throw refuse(`holds ${found}`);
    const fault = format.createParser && faultIn(bytes, isWhole, format);
    if (fault) throw refuse(`${fault.code === 'truncated' ? 'is cut short' : 'holds something else'}: ${fault.reason}`, fault);
  }
  const last = isWhole ? bytes.at(-1) : packing === 'plain' ? readEdge(path, -1)[0] : await lastUnpackedByte(path);
  return !format.binary && last !== undefined && last !== LINE_FEED;
}

/** The packing that continues a file. Throws if one is compressed and the other is not. */
export function packingToAppend(path: string, wanted: Packing): Packing {
  const start = readEdge(path, BGZF_HEADER.length);
  const found = compressionOf(start) ?? 'plain';
  if (found === (wanted === 'plain' ? 'plain' : 'gzip')) return bgzfBlockSize(start) ? 'bgzf' : wanted;
  throw new SeqError('invalid-argument', `cannot append ${wanted === 'plain' ? 'plain data' : 'gzip'} to a ${found} file`);
}

/** Checks the file before the first bytes go to `sink`, and supplies its last line end if that is missing. */
export function appendingSink(sink: Sink, addition: Addition): Sink {
  let isChecked = false;
  return {
    ...sink,
    async write(bytes) {
      if (!isChecked && (await checkFile(addition, bytes))) await sink.write(Uint8Array.of(LINE_FEED));
      isChecked = true;
      await sink.write(bytes);
    },
  };
}
