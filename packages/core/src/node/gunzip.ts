import { BgzfWatcher } from '../io/bgzf.js';
import { gzipError } from '../io/gzip/errors.js';

const OUTPUT_SIZE = 1_048_576;

/** Unpacks every member of a gzip file on another thread, while the caller parses what came before. */
export async function* nodeGunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { createGunzip } = await import('node:zlib');
  const gunzip = createGunzip({ chunkSize: OUTPUT_SIZE });
  const blocks = new BgzfWatcher();
  let resume: (() => void) | undefined;
  let sourceFault: unknown;
  let dataEnd = 0;
  gunzip.on('close', () => resume?.());

  async function feed(): Promise<void> {
    let offset = 0;
    for await (const chunk of chunks) {
      blocks.follow(chunk);
      const last = chunk.findLastIndex((byte) => byte !== 0);
      if (last >= 0) dataEnd = offset + last + 1;
      offset += chunk.length;
      if (!gunzip.destroyed) await new Promise<void>((resolve) => gunzip.write(chunk, (resume = () => resolve())));
      else if (!gunzip.readableEnded) return;
    }
    gunzip.end();
  }

  const fed = feed().catch((error: unknown) => gunzip.destroy((sourceFault = error) as Error));
  try {
    yield* gunzip;
  } catch (cause) {
    throw sourceFault ?? gzipError((cause as NodeJS.ErrnoException).code === 'Z_BUF_ERROR', gunzip.bytesWritten, cause);
  }
  await fed;
  if (sourceFault) throw sourceFault;
  // zlib stops without a word at zeros after a member. Padding is harmless, but data beyond it would be lost.
  if (dataEnd > gunzip.bytesWritten) throw gzipError(false, gunzip.bytesWritten);
  blocks.checkEnd();
}
