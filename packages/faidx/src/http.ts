import { SeqError } from '@seq/core';
import { checkSignal } from '@seq/core/toolkit';
import type { Ranges } from './ranges.js';

/** How files are asked of a server. */
export interface HttpOptions {
  /** Stands in for the global `fetch`, for instance to add a header. */
  readonly fetch?: typeof fetch;
  readonly signal?: AbortSignal;
}

const [OK, PARTIAL, NOT_FOUND, BEYOND_END] = [200, 206, 404, 416];

/** A URL for messages, without the password or query that may give access to it. */
const nameOf = (url: URL): string => `${url.origin}${url.pathname}`;

async function get(url: URL, range: [start: number, end: number] | undefined, options: HttpOptions): Promise<Uint8Array> {
  const { fetch: send = fetch, signal } = options;
  const source = nameOf(url);
  try {
    const response = await send(url, { signal, headers: range && { Range: `bytes=${range[0]}-${range[1] - 1}` } });
    const { status, headers } = response;
    // Across origins a browser may hide this header.
    const stated = /^bytes (\d+)-/.exec(headers.get('Content-Range') ?? '')?.[1];
    const isAsAsked = range ? status === PARTIAL && Number(stated ?? range[0]) === range[0] : status === OK;
    if (isAsAsked) return new Uint8Array(await response.arrayBuffer());
    await response.body?.cancel();
    if (range && status === BEYOND_END) return new Uint8Array(0);
    if (response.ok)
      throw new SeqError('unsupported', 'the server does not send the range of bytes that is asked for', { source });
    throw new SeqError(status === NOT_FOUND ? 'not-found' : 'network', `the server answered with status ${status}`, { source });
  } catch (cause) {
    checkSignal(signal);
    throw cause instanceof SeqError ? cause : new SeqError('network', `cannot fetch: ${String(cause)}`, { source, cause });
  }
}

export const httpRanges = (url: URL, options: HttpOptions): Ranges => ({
  name: nameOf(url),
  read: (start, end) => get(url, [start, end], options),
});

export const download = (url: URL, options: HttpOptions): Promise<Uint8Array> => get(url, undefined, options);
