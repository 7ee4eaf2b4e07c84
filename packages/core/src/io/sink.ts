/** Where a writer's bytes go. Calls never overlap, and the bytes are reused once `write` has resolved. */
export interface Sink {
  write(bytes: Uint8Array): Promise<void>;
  close(): Promise<void>;
  /** Gives up, undoing what can be undone. */
  abort(reason: unknown): Promise<void>;
}

/** What is used of a Node stream. */
interface NodeWritable {
  write(bytes: Uint8Array, done: (error?: Error | null) => void): unknown;
  end(done: (error?: Error | null) => void): unknown;
  destroy(): unknown;
  on(event: 'error' | 'close', listener: (error?: Error) => void): unknown;
  off(event: 'error' | 'close', listener: (error?: Error) => void): unknown;
}

/** A web or Node stream to write to. */
export type Destination = WritableStream<Uint8Array<ArrayBuffer>> | NodeWritable;

function webSink(stream: WritableStream<Uint8Array<ArrayBuffer>>, keepOpen: boolean): Sink {
  const writer = stream.getWriter();
  return {
    write: (bytes) => writer.write(bytes.slice()),
    close: async () => (keepOpen ? writer.releaseLock() : writer.close()),
    abort: async (reason) => (keepOpen ? writer.releaseLock() : writer.abort(reason)),
  };
}

function nodeSink(stream: NodeWritable, keepOpen: boolean): Sink {
  let fail: ((error: Error) => void) | undefined;
  // An HTTP response whose client has gone closes without calling back.
  const onFault = (error?: Error): void => fail?.(error instanceof Error ? error : new Error('the stream was closed'));
  const call = (action: (done: (error?: Error | null) => void) => void): Promise<void> =>
    new Promise((resolve, reject) => {
      fail = reject;
      action((error) => (error ? reject(error) : resolve()));
    });
  stream.on('error', onFault);
  stream.on('close', onFault);
  return {
    write: (bytes) => call((done) => stream.write(bytes.slice(), done)),
    async close() {
      if (!keepOpen) await call((done) => stream.end(done));
      stream.off('error', onFault);
      stream.off('close', onFault);
    },
    async abort() {
      if (!keepOpen) stream.destroy();
    },
  };
}

/** A stream as a sink. */
export function streamSink(destination: Destination, keepOpen: boolean): Sink {
  return 'getWriter' in destination ? webSink(destination, keepOpen) : nodeSink(destination, keepOpen);
}

/** Compresses what goes to `sink`, with the runtime's own `CompressionStream`. */
export function webGzipSink(sink: Sink): Sink {
  const { readable, writable } = new CompressionStream('gzip');
  const writer = writable.getWriter();
  const piped = readable.pipeTo(new WritableStream({ write: (bytes) => sink.write(bytes) }));
  piped.catch(() => {});
  const blameSink = (error: unknown): Promise<never> => piped.then(() => Promise.reject(error));
  return {
    write: (bytes) => writer.write(bytes.slice()).catch(blameSink),
    close: () =>
      writer
        .close()
        .catch(blameSink)
        .then(() => piped)
        .then(() => sink.close()),
    async abort(reason) {
      writer.abort(reason).catch(() => {});
      await sink.abort(reason);
    },
  };
}
