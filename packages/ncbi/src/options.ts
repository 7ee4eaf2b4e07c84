import { type Alphabet, type Limits, SeqError, type WarningOptions } from '@seq/core';
import { quote } from '@seq/core/toolkit';

/** Options for `fetchRecords` and `fetchRecord`. */
export interface FetchOptions extends WarningOptions {
  /** Where `efetch.fcgi` is. By default `https://eutils.ncbi.nlm.nih.gov/entrez/eutils/`. */
  readonly baseUrl?: string;
  /** Raises the rate from 3 to 10 requests a second. It never appears in a message. */
  readonly apiKey?: string;
  /** An address at which NCBI can reach whoever runs the program. */
  readonly email?: string;
  /** The program's name for NCBI, without spaces. `seqio` by default. */
  readonly tool?: string;
  /** By default, the shape of each accession decides. */
  readonly database?: 'nucleotide' | 'protein';
  /** `genbank`, the default, has the header and features; `fasta` has only the title and residues. */
  readonly format?: 'genbank' | 'fasta';
  /** Whether a record that is assembled from others comes with its residues and features, and not just a CONTIG line. True by default. */
  readonly withParts?: boolean;
  /** Accessions in one request. 200 by default. */
  readonly batchSize?: number;
  /** How often to try again after a passing fault. 4 by default. */
  readonly retries?: number;
  /** Milliseconds before the first retry; each further one waits twice as long. 1,000 by default. */
  readonly retryDelay?: number;
  /** Milliseconds to wait for an answer, and then for each piece of it. 60,000 by default. */
  readonly timeout?: number;
  /** Gives every record this alphabet. */
  readonly alphabet?: Alphabet;
  readonly limits?: Partial<Limits>;
  /** Hears of each accession that did not come back. Without it, one error names them all after the last record. */
  readonly onMissing?: (error: SeqError) => void;
  /** Hears of each passing fault, and how many milliseconds will pass before the next try. */
  readonly onRetry?: (error: SeqError, delay: number) => void;
  readonly signal?: AbortSignal;
}

type Defaulted = 'tool' | 'format' | 'withParts' | 'batchSize' | 'retries' | 'retryDelay' | 'timeout';

export type Settings = FetchOptions & Required<Pick<FetchOptions, Defaulted>> & { readonly endpoint: URL };

const DEFAULT_BASE_URL = 'https://eutils.ncbi.nlm.nih.gov/entrez/eutils/';
/** The longest that a timer can be set for. */
const MAX_NUMBER = 2 ** 31 - 1;

function refuse(expected: string, name: string, found: unknown): never {
  throw new SeqError('invalid-argument', `expected ${expected} for ${name}, found ${quote(String(found))}`);
}

function endpointOf(baseUrl: string): URL {
  const base = URL.canParse(baseUrl) ? new URL(baseUrl) : undefined;
  if (!base || !/^https?:$/.test(base.protocol)) refuse('an http or https address', 'the base URL', baseUrl);
  if (base.username || base.password || base.search)
    throw new SeqError('invalid-argument', 'expected a base URL with no user name, password or query');
  return new URL(`${base.origin}${base.pathname.replace(/\/?(efetch\.fcgi)?$/, '')}/efetch.fcgi`);
}

/** The caller's options over the defaults. Throws for one that makes no sense. */
export function settingsOf(options: FetchOptions): Settings {
  const { baseUrl = DEFAULT_BASE_URL, tool = 'seqio', format = 'genbank', withParts = true, database } = options;
  const { batchSize = 200, retries = 4, retryDelay = 1000, timeout = 60_000 } = options;
  for (const [name, value] of Object.entries({ batchSize, retries, retryDelay, timeout })) {
    const least = name.startsWith('retr') ? 0 : 1;
    if (!Number.isInteger(value) || value < least || value > MAX_NUMBER)
      refuse(`a whole number from ${least} to ${MAX_NUMBER}`, name, value);
  }
  if (format !== 'genbank' && format !== 'fasta') refuse('genbank or fasta', 'the format', format);
  if (database && database !== 'nucleotide' && database !== 'protein') refuse('nucleotide or protein', 'the database', database);
  return { ...options, endpoint: endpointOf(baseUrl), tool, format, withParts, batchSize, retries, retryDelay, timeout };
}
