import { read, SeqError, type SeqRecord } from '@seq/core';
import { quote, report } from '@seq/core/toolkit';
import { fasta } from '@seq/seqio-fasta';
import { genbank } from '@seq/seqio-genbank';
import { type Batch, batchesOf, namesOf } from './accession.js';
import { type Failure, failureOf } from './failure.js';
import { type FetchOptions, type Settings, settingsOf } from './options.js';
import { pause } from './pace.js';
import { request } from './request.js';
import { Screen } from './screen.js';

const SOURCE = 'NCBI';
/** The longest wait between tries. A server that asks for more is not tried again. */
const MAX_DELAY = 300_000;

/** Hears of an accession that did not come back, with what the server said if it said anything. */
type Miss = (accession: string, database: string, detail: string | undefined) => void;

/** Takes the accessions that a record answers out of `wanted`, and says whether there were any. */
function claim(record: SeqRecord, wanted: Set<string>, settings: Settings): boolean {
  const names = namesOf(record);
  const own = names.filter((name) => wanted.delete(name));
  const merged = (record.annotations.secondaryAccessions ?? []).filter((name) => wanted.delete(name));
  const warn = (reason: string): void => report(new SeqError('suspicious', reason, { source: SOURCE }), settings);
  for (const name of merged) warn(`${name} is now a secondary accession of ${quote(names[0]!)}, which came in its place`);
  if (own.length + merged.length === 0) warn(`${quote(names[0]!)} came back but was not asked for, and is left out`);
  return own.length + merged.length > 0;
}

/** One request for the accessions that are still `wanted`. Returns what the server said about the rest. */
async function* attempt(
  database: Batch['database'],
  wanted: Set<string>,
  settings: Settings,
): AsyncGenerator<SeqRecord, string | undefined> {
  const { format, alphabet, limits, onWarning, strict, signal } = settings;
  const screen = new Screen(settings);
  const text = screen.records(request({ database, accessions: [...wanted] }, settings));
  const options = { source: SOURCE, alphabet, limits, onWarning, strict, signal };
  for await (const record of read(text, { ...options, format: format === 'fasta' ? fasta : genbank })) {
    if (claim(record, wanted, settings)) yield record;
  }
  if (wanted.size > 0) screen.checkRemarks();
  return screen.remarks ? screen.describe() : undefined;
}

function giveUp({ reason, cause }: Failure, wanted: ReadonlySet<string>, tries: number): SeqError {
  const [first] = wanted;
  const what = wanted.size > 1 ? `${first} and ${wanted.size - 1} more` : first;
  return new SeqError('network', `cannot fetch ${what}${tries > 1 ? ` in ${tries} tries` : ''}: ${reason}`, { cause });
}

async function* fetchBatch({ database, accessions }: Batch, settings: Settings, miss: Miss): AsyncGenerator<SeqRecord> {
  const wanted = new Set(accessions);
  let detail: string | undefined;
  for (let tries = 1; wanted.size > 0; tries++) {
    const count = wanted.size;
    try {
      detail = yield* attempt(database, wanted, settings);
      // An answer may stop early and still look whole, so the rest are asked for once more before they count as missing.
      if (wanted.size === count && (count === 1 || detail === undefined)) break;
      if (wanted.size === count) return yield* inHalves({ database, accessions: [...wanted] }, settings, miss);
      tries = 0;
    } catch (error) {
      const failure = failureOf(error);
      if (!failure) throw error;
      if (wanted.size === 0) return;
      if (failure.kind === 'unknown-id') {
        if (wanted.size > 1) return yield* inHalves({ database, accessions: [...wanted] }, settings, miss);
        detail = failure.reason;
        break;
      }
      if (wanted.size < count) tries = 1;
      const delay = Math.max(failure.retryAfter ?? 0, Math.min(settings.retryDelay * 2 ** Math.min(tries - 1, 30), MAX_DELAY));
      if (failure.kind === 'final' || tries > settings.retries || delay > MAX_DELAY) throw giveUp(failure, wanted, tries);
      settings.onRetry?.(giveUp(failure, wanted, 1), delay);
      await pause(delay, settings.signal);
    }
  }
  for (const accession of wanted) miss(accession, database, detail);
}

/** One unknown accession can spoil a whole request. Halving finds it, and gets the others. */
async function* inHalves({ database, accessions }: Batch, settings: Settings, miss: Miss): AsyncGenerator<SeqRecord> {
  const middle = accessions.length >> 1;
  for (const half of [accessions.slice(0, middle), accessions.slice(middle)])
    yield* fetchBatch({ database, accessions: half }, settings, miss);
}

/**
 * Fetches records by accession or accession.version through E-utilities, and gives each as it arrives.
 * It keeps to NCBI's rate limits, tries again after passing faults, and throws `not-found` at the end if any did not come back.
 */
export async function* fetchRecords(
  accessions: string | Iterable<string>,
  options: FetchOptions = {},
): AsyncGenerator<SeqRecord, undefined> {
  const settings = settingsOf(options);
  const missing: { accession: string; error: SeqError }[] = [];
  const miss: Miss = (accession, database, detail) => {
    const error = new SeqError('not-found', `NCBI returned no ${database} record for ${accession}${detail ? `: ${detail}` : ''}`);
    if (options.onMissing) options.onMissing(error);
    else missing.push({ accession, error });
  };
  for (const batch of batchesOf(typeof accessions === 'string' ? [accessions] : accessions, settings))
    yield* fetchBatch(batch, settings, miss);
  if (missing.length === 1) throw missing[0]!.error;
  if (missing.length > 1)
    throw new SeqError('not-found', `NCBI returned no record for ${missing.map(({ accession }) => accession).join(', ')}`);
}

/** Fetches one record by accession or accession.version. Throws `not-found` if it does not come back. */
export async function fetchRecord(accession: string, options: Omit<FetchOptions, 'onMissing'> = {}): Promise<SeqRecord> {
  const records = fetchRecords(accession, { ...options, onMissing: undefined });
  try {
    return (await records.next()).value!;
  } finally {
    await records.return(undefined);
  }
}
