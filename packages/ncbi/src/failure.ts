import { SeqError } from '@seq/core';

/** `passing` faults are tried again; `unknown-id` ones concern an accession; `final` ones end the fetch. */
export type FailureKind = 'passing' | 'unknown-id' | 'final';

/** Why one request did not run to its end. */
export interface Failure {
  readonly kind: FailureKind;
  readonly reason: string;
  /** The milliseconds that the server asked us to wait. */
  readonly retryAfter?: number;
  /** Whether an unknown accession may be behind a passing fault, so that smaller requests would help. */
  readonly blamesAnId?: boolean;
  readonly cause?: unknown;
}

/** The cause of an error that carries a failure through the reader. */
class Carrier {
  constructor(readonly failure: Failure) {}
}

export const failureError = (failure: Failure): SeqError =>
  new SeqError('network', failure.reason, { cause: new Carrier(failure) });

export const failureOf = (error: unknown): Failure | undefined =>
  error instanceof SeqError && error.cause instanceof Carrier ? error.cause.failure : undefined;

const MAX_MESSAGE_LENGTH = 200;

/** NCBI sends some complaints URL-encoded, and some with a space after every letter. */
const letters = (text: string): string => text.replace(/%[\da-f]{2}|[^a-z]/gi, '').toLowerCase();

/** Whether the server's words say that an accession is unknown to it. */
const isAboutAnId = (text: string): boolean =>
  /failedtounderstandid|failedtoretrievesequence|idlistisempty|cannotprocessidlist|idparameterisempty|invaliduid/.test(
    letters(text),
  );

/** Whether the server's words say that a machine behind it did not answer. It sends those with status 400 too. */
export const isTimeOut = (text: string): boolean => {
  const words = letters(text);
  if (words.includes('externalviewererror')) return words.includes('timeout');
  return (
    words.includes('proxystream') &&
    (/(?<![a-z\d_])502(?!\d)/i.test(text.replace(/%[\da-f]{2}/gi, ' ')) || /badgateway|tryagain/.test(words))
  );
};

/** What a body that is no record amounts to. */
export const kindOfMessage = (text: string): FailureKind =>
  isAboutAnId(text) && !isTimeOut(text) ? 'unknown-id' : /apikeyinvalid|invalidapikey/.test(letters(text)) ? 'final' : 'passing';

/** The server's words, made fit for a message. It echoes the key in some of them. */
export function describeMessage(text: string, apiKey: string | undefined): string {
  const hidden = apiKey ? text.replaceAll(apiKey, '…').replaceAll(encodeURIComponent(apiKey), '…') : text;
  const words = (/"error" ?: ?"([^"]+)"/.exec(hidden)?.[1] ?? hidden)
    .replace(/<[^<>]*>|%0A|\+/gi, ' ')
    .replace(/%3A/gi, ':')
    .replace(/\s+/g, ' ')
    .trim();
  return JSON.stringify(words.length > MAX_MESSAGE_LENGTH ? `${words.slice(0, MAX_MESSAGE_LENGTH)}…` : words);
}
