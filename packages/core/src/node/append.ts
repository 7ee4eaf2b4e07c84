// What an existing file must be like for records to be added to it.
import { SeqError } from '../error.js';
import { detectFormat } from '../format/choose.js';
import type { Format } from '../format/format.js';
import { BGZF_HEADER, bgzfBlockSize } from '../io/bgzf.js';
import { compressionOf } from '../io/compression.js';
import { createDecoder } from '../io/decoder.js';
import { HEAD_SIZE, headOf } from '../io/head.js';
import type { Sink } from '../io/sink.js';
import { ByteQueue } from '../text/byte-queue.js';
import { endOf, readEdge, SAMPLE_SIZE, unpack } from './file-end.js';
import type { Packing } from './gzip-sink.js';

const LINE_FEED = 10;

interface Addition {
  readonly path: string;
  readonly format: Format<unknown>;
  /** The formats that the file could be in instead. */
  readonly formats: readonly Format<unknown>[];
  readonly packing: Packing;
}

async function sampleOf(path: string): Promise<{ bytes: Uint8Array; isWhole: boolean }> {
  const sample = new ByteQueue();
  for await (const chunk of unpack(path)) {
    if (sample.length >= SAMPLE_SIZE) return { bytes: sample.view(), isWhole: false };
    sample.append(chunk);
  }
  return { bytes: sample.view(), isWhole: true };
}

function detectedName(bytes: Uint8Array, { path, format, formats }: Addition): string | undefined {
  try {
    return detectFormat(headOf(bytes.subarray(0, HEAD_SIZE), bytes.length <= HEAD_SIZE), [format, ...formats], path).name;
  } catch {
    return undefined;
  }
}

/** What stands in the way of reading a first record. */
function faultAtStart(bytes: Uint8Array, isWhole: boolean, format: Format<unknown>): SeqError | undefined {
  try {
    const decode = createDecoder(format, { parts: ['residues'] });
    if (decode(bytes).next().done && isWhole) decode().next();
  } catch (error) {
    if (!(error instanceof SeqError)) throw error;
    if (error.code !== 'truncated') return error;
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
    // Some formats are dialects of another, and pass for that one themselves, if only from their second record on.
    const passesFor = (bytes: Uint8Array): boolean => found === detectedName(bytes, addition);
    const twice = Buffer.concat([added, added], Math.min(2 * added.length, HEAD_SIZE + 1));
    if (found && found !== format.name && !passesFor(added) && !passesFor(twice)) throw refuse(`holds ${found}`);
    const fault = format.createParser && faultAtStart(bytes, isWhole, format);
    if (fault) throw refuse(`holds something else: ${fault.reason}`, fault);
  }
  const { fault, lastByte } = await endOf(path, format, packing !== 'plain');
  if (fault) throw refuse(`${fault.code === 'truncated' ? 'is cut short' : 'ends in a damaged record'}: ${fault.reason}`, fault);
  return !format.binary && lastByte !== undefined && lastByte !== LINE_FEED;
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
