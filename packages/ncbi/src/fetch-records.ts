import { read, SeqError, type SeqRecord } from '@seq/core';
import { quote, report } from '@seq/core/toolkit';
import { fasta } from '@seq/seqio-fasta';
import { genbank } from '@seq/seqio-genbank';
import { type Batch, batchesOf, isSecondary, namesOf, withoutVersion } from './accession.js';
import { type Failure, failureOf } from './failure.js';
import { type FetchOptions, type Settings, settingsOf } from './options.js';
import { pause } from './pace.js';
import { request } from './request.js';
import { Screen } from './screen.js';

const SOURCE = 'NCBI';
/** The longest wait between tries. A server that asks for more is not tried again. */
const MAX_DELAY = 300_000;

/** What the requests of one call share. */
interface Session {
  readonly settings: Settings;
  /** The names of the records that were given. */
  readonly given: Set<string>;
  /** Hears of an accession that did not come back, with what the server said if it said anything. */
  miss(accession: string, database: string, detail: string | undefined): void;
}

/** What an answer held besides the records that were asked for. */
interface Rest {
  readonly remarks?: string;
  readonly hasOthers: boolean;
}

const warn = (reason: string, settings: Settings): void =>
  report(new SeqError('suspicious', reason, { source: SOURCE }), settings);

/** Takes the accessions that a record answers out of `wanted`, and says whether there were any. */
function claim(record: SeqRecord, wanted: Set<string>, settings: Settings): boolean {
  const names = namesOf(record);
  const own = names.filter((name) => wanted.delete(name));
  const merged = [...wanted].filter((name) => isSecondary(name, record) && wanted.delete(name));
  for (const name of merged)
    warn(`${name} is now a secondary accession of ${quote(names[0]!)}, which came in its place`, settings);
  return own.length + merged.length > 0;
}

/** One request for the accessions that are still `wanted`. */
async function* attempt(
  database: Batch['database'],
  wanted: Set<string>,
  { settings, given }: Session,
): AsyncGenerator<SeqRecord, Rest> {
  const { format, alphabet, limits, onWarning, strict, signal } = settings;
  const accessions = [...wanted];
  const screen = new Screen(settings);
  const text = screen.records(request({ database, accessions }, settings));
  const options = { source: SOURCE, alphabet, limits, onWarning, strict, signal };
  const others: string[] = [];
  let other: SeqRecord | undefined;
  for await (const record of read(text, { ...options, format: format === 'fasta' ? fasta : genbank })) {
    if (claim(record, wanted, settings)) {
      given.add(record.id);
      yield record;
    } else others.push(namesOf((other = record))[0]!);
  }
  if (wanted.size > 0) screen.checkRemarks();

  // FASTA names no secondary accessions, so a merged one shows only by being asked for alone. A version has no stand-in.
  const mayBeMerged = format === 'fasta' && [...wanted].some((name) => name === withoutVersion(name));
  if (mayBeMerged && accessions.length === 1 && other && others.length === 1) {
    warn(`${quote(other.id)} came in place of ${accessions[0]}, which may have been merged into it`, settings);
    wanted.clear();
    if (given.size < given.add(other.id).size) yield other;
  } else if (!mayBeMerged || accessions.length === 1)
    for (const name of others) warn(`${quote(name)} came back but was not asked for, and is left out`, settings);
  return { remarks: screen.remarks ? screen.describe() : undefined, hasOthers: others.length > 0 };
}

function giveUp({ reason, cause }: Failure, wanted: ReadonlySet<string>, tries: number): SeqError {
  const [first] = wanted;
  const what = wanted.size > 1 ? `${first} and ${wanted.size - 1} more` : first;
  return new SeqError('network', `cannot fetch ${what}${tries > 1 ? ` in ${tries} tries` : ''}: ${reason}`, { cause });
}

/** Waits before the next try, or throws if there is to be none. */
async function backOff(failure: Failure, wanted: ReadonlySet<string>, tries: number, settings: Settings): Promise<void> {
  const delay = Math.max(failure.retryAfter ?? 0, Math.min(settings.retryDelay * 2 ** Math.min(tries - 1, 30), MAX_DELAY));
  if (failure.kind === 'final' || tries > settings.retries || delay > MAX_DELAY) throw giveUp(failure, wanted, tries);
  settings.onRetry?.(giveUp(failure, wanted, 1), delay);
  await pause(delay, settings.signal);
}

async function* fetchBatch({ database, accessions }: Batch, session: Session): AsyncGenerator<SeqRecord> {
  const { settings } = session;
  const wanted = new Set(accessions);
  const inHalves = (): AsyncGenerator<SeqRecord> => fetchHalves({ database, accessions: [...wanted] }, session);
  let detail: string | undefined;
  for (let tries = 1; wanted.size > 0; tries++) {
    const count = wanted.size;
    let failure: Failure | undefined;
    try {
      const { remarks, hasOthers } = yield* attempt(database, wanted, session);
      detail = remarks;
      // An answer may stop early and still look whole, so the rest are asked for again before they count as missing.
      if (wanted.size < count) tries = 0;
      else if (remarks !== undefined || hasOthers) {
        if (count > 1) return yield* inHalves();
        break;
      } else if (tries > settings.retries) break;
      else failure = { kind: 'passing', reason: `${settings.endpoint.host} sent an empty answer` };
    } catch (error) {
      failure = failureOf(error);
      if (!failure) throw error;
      if (wanted.size < count) tries = 1;
    }
    if (!failure || wanted.size === 0) continue;
    if (wanted.size > 1 && (failure.kind === 'unknown-id' || failure.blamesAnId)) return yield* inHalves();
    if (failure.kind === 'unknown-id') {
      detail = failure.reason;
      break;
    }
    await backOff(failure, wanted, tries, settings);
  }
  for (const accession of wanted) session.miss(accession, database, detail);
}

/** One unknown accession can spoil a whole request. Halving finds it, and gets the others. */
async function* fetchHalves({ database, accessions }: Batch, session: Session): AsyncGenerator<SeqRecord> {
  const middle = accessions.length >> 1;
  for (const half of [accessions.slice(0, middle), accessions.slice(middle)])
    yield* fetchBatch({ database, accessions: half }, session);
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
  const miss: Session['miss'] = (accession, database, detail) => {
    const error = new SeqError('not-found', `NCBI returned no ${database} record for ${accession}${detail ? `: ${detail}` : ''}`);
    if (options.onMissing) options.onMissing(error);
    else missing.push({ accession, error });
  };
  const session = { settings, miss, given: new Set<string>() };
  for (const batch of batchesOf(typeof accessions === 'string' ? [accessions] : accessions, settings))
    yield* fetchBatch(batch, session);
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
