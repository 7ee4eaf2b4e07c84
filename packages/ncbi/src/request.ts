import { checkSignal } from '@seq/core/toolkit';
import type { Batch } from './accession.js';
import { describeMessage, type Failure, failureError, isTimeOut, kindOfMessage } from './failure.js';
import type { Settings } from './options.js';
import { takeTurn } from './pace.js';

/** A longer request is posted, as NCBI asks for long lists. */
const MAX_URL_LENGTH = 2000;
const MAX_ERROR_SIZE = 16_384;

function parametersOf({ database, accessions }: Batch, { format, withParts, tool, email, apiKey }: Settings): URLSearchParams {
  const flatFile = database === 'protein' ? 'gp' : withParts ? 'gbwithparts' : 'gb';
  return new URLSearchParams({
    db: database === 'protein' ? 'protein' : 'nuccore',
    id: accessions.join(','),
    rettype: format === 'fasta' ? 'fasta' : flatFile,
    retmode: 'text',
    tool,
    ...(email && { email }),
    ...(apiKey && { api_key: apiKey }),
  });
}

function retryAfterOf({ headers }: Response): number | undefined {
  const value = headers.get('retry-after') ?? '';
  const delay = /^\d+$/.test(value) ? 1000 * Number(value) : Date.parse(value) - Date.now();
  return delay > 0 ? delay : undefined;
}

function refusal(response: Response, body: string, { apiKey, endpoint }: Settings): Failure {
  const { status } = response;
  const isRedirect = response.type === 'opaqueredirect' || (status >= 300 && status < 400);
  if (isRedirect)
    return { kind: 'final', reason: `${endpoint.host} redirects the request; give the new address as the base URL` };
  const reason = `${endpoint.host} answered with status ${status}${body.trim() && `, ${describeMessage(body, apiKey)}`}`;
  const isPassing = status === 429 || status === 408 || status >= 500 || (status === 400 && isTimeOut(body));
  if (isPassing) return { kind: 'passing', reason, retryAfter: retryAfterOf(response) };
  const isUnknownId = status === 400 && (body.trim() === '' || kindOfMessage(body) === 'unknown-id');
  return { kind: isUnknownId ? 'unknown-id' : 'final', reason };
}

/** Node's fetch says only "fetch failed", and keeps the reason in the cause. */
function describeCause(error: unknown): string {
  const { message, cause } = Object(error) as { message?: string; cause?: { code?: string; message?: string } };
  return cause?.message || cause?.code || message || String(error);
}

/** Makes one request, and gives the text of the answer as it arrives. */
export async function* request(batch: Batch, settings: Settings): AsyncGenerator<string> {
  const { endpoint, timeout, signal } = settings;
  await takeTurn(settings);
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  signal?.addEventListener('abort', stop);

  // The clock runs only while we wait for the server, so neither a large record nor a slow consumer runs it out.
  async function inTime<T>(step: Promise<T>): Promise<T> {
    const timer = setTimeout(stop, timeout);
    try {
      return await step;
    } catch (cause) {
      checkSignal(signal);
      const reason = controller.signal.aborted
        ? `${endpoint.host} sent nothing for ${timeout / 1000} s`
        : `the connection to ${endpoint.host} failed (${describeCause(cause)})`;
      throw failureError({ kind: 'passing', reason, cause });
    } finally {
      clearTimeout(timer);
    }
  }

  try {
    const parameters = parametersOf(batch, settings);
    const url = `${endpoint.href}?${parameters}`;
    // A redirect could carry the key to another host.
    const init = { signal: controller.signal, redirect: 'manual' } as const;
    const response = await inTime(
      url.length > MAX_URL_LENGTH ? fetch(endpoint, { ...init, method: 'POST', body: parameters }) : fetch(url, init),
    );
    const body = response.body?.getReader();
    const decoder = new TextDecoder();
    let complaint = '';
    for (let next; body && complaint.length < MAX_ERROR_SIZE && !(next = await inTime(body.read())).done;) {
      const text = decoder.decode(next.value, { stream: true });
      if (response.ok) yield text;
      else complaint += text;
    }
    if (!response.ok) throw failureError(refusal(response, complaint, settings));
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
  }
}
