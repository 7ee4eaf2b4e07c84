// A browser's DecompressionStream takes only one gzip member, so each member gets a stream of its own.
import { ByteQueue } from '../text/byte-queue.js';
import { findByte } from '../text/bytes.js';
import { gzipError } from './compression.js';

const PIECE_SIZE = 65_536;
const HEADER_MARK_SIZE = 4;
const SIZE_FIELD = 4;
const IDLE_MILLISECONDS = 250;

class Member {
  private readonly writer: WritableStreamDefaultWriter<BufferSource>;
  private readonly drained: Promise<void>;
  private readonly output: Uint8Array[] = [];
  private size: number = 0;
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

  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += PIECE_SIZE) {
      queue.append(chunk.subarray(start, start + PIECE_SIZE));
      const bytes = queue.view();
      for (let at = Math.max(sent, SIZE_FIELD); (at = findHeader(bytes, at)) >= 0; at++) {
        yield* await sendUpTo(at);
        if (!(await member.reaches(new DataView(bytes.buffer).getUint32(at - SIZE_FIELD, true)))) continue;
        yield* await failing(false, member.close());
        member = new Member();
      }
      // The last bytes may begin a header, and the size before that header must stay in reach.
      yield* await sendUpTo(Math.max(0, bytes.length - HEADER_MARK_SIZE + 1));
      const spent = Math.max(0, sent - SIZE_FIELD);
      queue.drop(spent);
      sent -= spent;
    }
  }
  yield* await sendUpTo(queue.length);
  yield* await failing(true, member.close());
}
