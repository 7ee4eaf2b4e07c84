// A browser's DecompressionStream takes only one gzip member, so each member gets a stream of its own.
import { ByteQueue } from '../text/byte-queue.js';
import { findByte } from '../text/bytes.js';
import { gzipError } from './compression.js';

const PIECE_SIZE = 65_536;
const HEADER_MARK_SIZE = 4;
const SIZE_FIELD = 4;
const IDLE_MILLISECONDS = 250;
/** The checksum and the size, both 0 in a member that holds nothing. */
const TRAILER_SIZE = 8;

class Member {
  private readonly writer: WritableStreamDefaultWriter<BufferSource>;
  private readonly drained: Promise<void>;
  private readonly output: Uint8Array[] = [];
  /** How much has come out, as the size field counts it. */
  size: number = 0;
  /** Whether it gave up waiting for output. Node may then have gone on into the next member, which it can do by itself. */
  hasIdled: boolean = false;
  private wake?: (progressed: boolean) => void;

  constructor() {
    const { readable, writable } = new DecompressionStream('gzip');
    this.writer = writable.getWriter();
    this.drained = this.drain(readable.getReader());
    this.drained.catch(() => {});
  }

  private async drain(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<void> {
    for (let next; !(next = await reader.read()).done;) {
      this.output.push(next.value);
      this.size = (this.size + next.value.length) % 2 ** 32;
      this.wake?.(true);
    }
  }

  async write(bytes: Uint8Array): Promise<Uint8Array[]> {
    // Some runtimes report bad data only to the reading side.
    if (bytes.length > 0) await Promise.race([this.writer.write(bytes.slice()), this.drained]);
    return this.output.splice(0);
  }

  /** Whether the output comes to `size` bytes. A member ends with its size, which tells a header from a look-alike. */
  async reaches(size: number): Promise<boolean> {
    for (let progressed = true; this.size < size && progressed;) {
      let timer: ReturnType<typeof setTimeout> | undefined;
      progressed = await new Promise<boolean>((resolve) => {
        this.wake = resolve;
        timer = setTimeout(resolve, IDLE_MILLISECONDS, false);
      });
      clearTimeout(timer);
      this.hasIdled ||= !progressed;
    }
    return this.size === size;
  }

  async close(): Promise<Uint8Array[]> {
    await Promise.all([this.writer.close(), this.drained]);
    return this.output.splice(0);
  }
}

function findHeader(bytes: Uint8Array, from: number): number {
  for (let at = from; (at = findByte(bytes, 0x1f, at)) >= 0 && at + HEADER_MARK_SIZE <= bytes.length; at++) {
    if (bytes[at + 1] === 0x8b && bytes[at + 2] === 8 && bytes[at + 3]! < 32) return at;
  }
  return -1;
}

/** The input in pieces, without the zeros at its end. They are counted in `tail`, since they may be padding. */
async function* piecesOf(chunks: AsyncIterable<Uint8Array>, tail: { zeros: number }): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    const end = chunk.findLastIndex((byte) => byte !== 0) + 1;
    for (let count; end > 0 && (count = Math.min(tail.zeros, PIECE_SIZE)) > 0; tail.zeros -= count) yield new Uint8Array(count);
    for (let start = 0; start < end; start += PIECE_SIZE) yield chunk.subarray(start, Math.min(end, start + PIECE_SIZE));
    tail.zeros += chunk.length - end;
  }
}

const sizeBefore = (bytes: Uint8Array, end: number): number =>
  bytes.subarray(Math.max(0, end - SIZE_FIELD), end).reduceRight((size, byte) => size * 256 + byte, 0);

/** How many of the zeros after `bytes` complete the last member. A browser refuses the rest, which tar and tapes add. */
async function ownZeros(member: Member, bytes: Uint8Array, zeros: number): Promise<number> {
  const size = sizeBefore(bytes, bytes.length);
  // Deflate spells nothing as 03 00, or as a stored block that ends in ff ff.
  const ifEmpty = member.size > 0 ? 0 : size >>> 24 === 3 ? TRAILER_SIZE + 1 : size >>> 16 === 0xffff ? TRAILER_SIZE : 0;
  if (zeros === 0 || zeros === ifEmpty) return zeros;
  for (let count = Math.min(zeros, SIZE_FIELD - 1); count >= 0; count--) {
    if (await member.reaches(size >>> (8 * count))) return count;
    if (ifEmpty > 0 && member.size === 0) break;
  }
  return Math.min(zeros, ifEmpty || TRAILER_SIZE + 1);
}

/** Unpacks every member of a gzip file with the runtime's own `DecompressionStream`. */
export async function* webGunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const queue = new ByteQueue();
  let member = new Member();
  let sent = 0;
  let offset = 0;
  // A failure on closing means that data is missing, unless Node reports damage that late.
  const failing = (truncated: boolean, step: Promise<Uint8Array[]>): Promise<Uint8Array[]> =>
    step.catch((cause: { code?: unknown }) =>
      Promise.reject(gzipError(truncated && cause?.code !== 'Z_DATA_ERROR', offset, cause)),
    );
  const sendUpTo = (end: number): Promise<Uint8Array[]> => {
    const piece = queue.view().subarray(sent, end);
    sent += piece.length;
    offset += piece.length;
    return failing(false, member.write(piece));
  };

  const tail = { zeros: 0 };
  for await (const piece of piecesOf(chunks, tail)) {
    queue.append(piece);
    const bytes = queue.view();
    for (let at = Math.max(sent, SIZE_FIELD); (at = findHeader(bytes, at)) >= 0; at++) {
      yield* await sendUpTo(at);
      if (!(await member.reaches(sizeBefore(bytes, at)))) continue;
      yield* await failing(false, member.close());
      member = new Member();
    }
    // The last bytes may begin a header, and the size before that header must stay in reach.
    yield* await sendUpTo(Math.max(0, bytes.length - HEADER_MARK_SIZE + 1));
    const spent = Math.max(0, sent - SIZE_FIELD);
    queue.drop(spent);
    sent -= spent;
  }
  yield* await sendUpTo(queue.length);
  const { hasIdled } = member;
  queue.append(new Uint8Array(await ownZeros(member, queue.view(), tail.zeros)));
  yield* await sendUpTo(queue.length);
  yield* await failing(true, member.close());
  // Node stops without a word at whatever follows a member, and data there would be lost.
  if (!hasIdled && member.size !== sizeBefore(queue.view(), queue.length)) throw gzipError(false, offset);
}
