import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readdirSync, readlinkSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { setTimeout as pause } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, test } from 'vitest';
import { read } from '../src/index.js';
import { readFile } from '../src/node.js';
import { bytes, format, TEXT } from './words.js';

const folder = mkdtempSync(join(tmpdir(), 'seq-close-'));
afterAll(() => rmSync(folder, { recursive: true }));

function nodeStream(content) {
  const stream = new Readable({ read() {} });
  stream.push(content);
  return { stream, isClosed: () => stream.destroyed };
}

function webStream(content) {
  let isCancelled = false;
  const stream = new ReadableStream({ start: (queue) => queue.enqueue(content), cancel: () => void (isCancelled = true) });
  return { stream, isClosed: () => isCancelled && !stream.locked };
}

describe.each([
  ['a Node stream', nodeStream],
  ['a web stream', webStream],
])('%s that stalls', (_, stalled) => {
  const contents = [
    ['before its format is known', bytes('o')],
    ['inside a record', bytes('one AC')],
    ['inside gzip', gzipSync(TEXT).subarray(0, 12)],
  ];

  test.each(contents)('%s is closed by an abort', async (_, content) => {
    const { stream, isClosed } = stalled(content);
    const controller = new AbortController();
    const waiting = read(stream, { format, signal: controller.signal }).read();
    await pause(5);
    controller.abort();
    await expect(waiting).rejects.toMatchObject({ code: 'aborted' });
    expect(isClosed()).toBe(true);
  });

  test.each(contents)('%s is closed by close, and gives no partial record', async (_, content) => {
    const { stream, isClosed } = stalled(content);
    const reader = read(stream, { format });
    const waiting = reader.read();
    await pause(5);
    await reader.close();
    expect([await waiting, isClosed()]).toEqual([undefined, true]);
  });

  test('is closed even if it was never read', async () => {
    const { stream, isClosed } = stalled(bytes(TEXT));
    await read(stream, { format }).close();
    expect(isClosed()).toBe(true);
  });
});

test('a server can still reply after closing a request that stalls', async () => {
  const server = createServer(async (upload, reply) => {
    const reader = read(upload, { format });
    const first = await reader.read();
    await reader.close();
    reply.end(first.id);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const client = request({ host: '127.0.0.1', port: server.address().port, method: 'POST' });
  client.write(TEXT);
  const [reply] = await once(client, 'response');
  expect(String(await reply.toArray())).toBe('one');
  server.close().closeAllConnections();
});

describe.runIf(process.platform === 'linux')('descriptors', () => {
  function openCount(path) {
    const targets = readdirSync('/proc/self/fd').map((name) => {
      try {
        return readlinkSync(`/proc/self/fd/${name}`);
      } catch {
        return undefined;
      }
    });
    return targets.filter((target) => target === path).length;
  }

  test('an abort between reads closes every file that shares the signal', async () => {
    const path = join(folder, 'many');
    writeFileSync(path, TEXT.repeat(50_000));
    const controller = new AbortController();
    const readers = Array.from({ length: 12 }, () => readFile(path, { format, signal: controller.signal }));
    for (const reader of readers) await reader.read();
    expect(openCount(path)).toBe(12);
    controller.abort();
    await expect.poll(() => openCount(path)).toBe(0);
    await expect(readers[0].toArray()).rejects.toMatchObject({ code: 'aborted' });
  });

  test.each([true, false])('close lets go of a named pipe (with a writer: %s)', async (hasWriter) => {
    const path = join(folder, `pipe-${hasWriter}`);
    execFileSync('mkfifo', [path]);
    const writer = hasWriter ? openSync(path, 'r+') : undefined;
    if (writer) writeSync(writer, 'one AC');
    const reader = readFile(path, { format });
    const waiting = reader.read();
    await pause(50);
    await reader.close();
    expect(await waiting).toBeUndefined();
    await expect.poll(() => openCount(path)).toBe(Number(hasWriter));
    if (writer) closeSync(writer);
  });
});
