import { SeqError } from '../error.js';

/**
 * Unpacks one kind of compression as the bytes arrive. Each chunk, given or yielded, is good until the next is asked for.
 * It throws a `SeqError` for data that is damaged or cut short.
 */
export type Decompressor = (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;

/** The ways to unpack what is not gzip. `@seq/compression` has all three. */
export type Decompressors = Readonly<Partial<Record<'bzip2' | 'xz' | 'zstd', Decompressor>>>;

export type Compression = keyof Decompressors | 'gzip' | 'zip';

/** How many of a file's first bytes tell its compression. */
export const MAGIC_SIZE = 10;

const MAGIC: Readonly<Record<Compression, RegExp>> = {
  // eslint-disable-next-line no-control-regex
  gzip: /^\x1f\x8b/,
  bzip2: /^BZh[1-9](1AY&SY|\W)/,
  xz: /^\xfd7zXZ/,
  // pzstd starts with a frame that is to be skipped.
  zstd: /^(\(\xb5\/\xfd|[P-_]\*M\cX)/,
  zip: /^PK\cC\cD/,
};

/** The compression of a file that starts with these bytes, if it has one. */
export function compressionOf(start: Uint8Array): Compression | undefined {
  const text = String.fromCharCode(...start.subarray(0, MAGIC_SIZE));
  return (Object.keys(MAGIC) as Compression[]).find((name) => MAGIC[name].test(text));
}

/** The error for a compression that the caller has given no way to unpack. */
export function cannotUnpack(name: Compression, source: string | undefined): SeqError {
  const remedy =
    name === 'zip'
      ? 'unpack it first, or pipe it through "unzip -p"'
      : `pass the option "decompressors" from @seq/compression, or pipe it through "${name} -dc"`;
  return new SeqError('unsupported-compression', `this is a ${name} file; ${remedy}`, { source });
}
