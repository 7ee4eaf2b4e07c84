import { type Format, parse, read, serialize } from '@seq/core';
import { decodeText, encodeText } from '@seq/core/toolkit';
import { expectCoded, expectSame, readChunks } from './outcome.js';
import { cutPoints, mutants, savedVariants } from './variants.js';

/** One test, for any test runner. `run` rejects with an explanation if the format falls short. */
export interface Check {
  readonly name: string;
  readonly run: () => Promise<void>;
}

/** What `formatSuite` needs to know. */
export interface SuiteOptions<T> {
  /** Small valid files, by file name. Detection may use the suffix. */
  readonly samples: Readonly<Record<string, string | Uint8Array>>;
  /** Other formats that the samples must not be mistaken for. */
  readonly rivals?: readonly Format<T>[];
  /** Keys whose values may differ after writing and reading back, besides `layout`. */
  readonly mayChange?: readonly string[];
  /** How many damaged copies of each sample to read. 300 by default. */
  readonly mutations?: number;
  readonly seed?: number;
}

type Checks = Record<string, (() => Promise<void>) | undefined | false>;

function checksOf<T>(format: Format<T>, source: string, bytes: Uint8Array, options: SuiteOptions<T>): Checks {
  const { rivals = [], mayChange = [], mutations = 300, seed = 1 } = options;
  return {
    async 'is read'() {
      if (parse(bytes, { format, source }).length === 0) throw new Error('expected at least one item');
    },
    'is detected':
      format.detect &&
      (async () => {
        const reader = read(bytes, { formats: [...new Set([...rivals, format])], source });
        expectSame(format.name, (await reader.detect())?.name, 'the detected format');
        await reader.close();
      }),
    async 'reads the same wherever chunks are cut'() {
      const whole = await readChunks(format, [bytes]);
      expectSame(
        whole,
        await readChunks(
          format,
          Array.from(bytes, (byte) => Uint8Array.of(byte)),
        ),
        'one byte at a time',
      );
      for (const at of cutPoints(bytes.length)) {
        expectSame(whole, await readChunks(format, [bytes.subarray(0, at), bytes.subarray(at)]), `with a cut at byte ${at}`);
      }
    },
    'reads the same with other line ends and encodings':
      !format.binary &&
      (async () => {
        const clean = await readChunks(format, [bytes]);
        for (const [name, variant] of Object.entries(savedVariants(decodeText(bytes))))
          expectSame(clean, await readChunks(format, [variant]), `with ${name}`);
      }),
    'is the same after writing and reading back':
      format.createWriter &&
      (async () => {
        const items = parse(bytes, { format });
        expectSame(items, parse(serialize(items, { format }), { format }), 'the items read back', ['layout', ...mayChange]);
      }),
    async 'gives items or a coded error when cut short'() {
      for (const at of cutPoints(bytes.length)) expectCoded(format, bytes.subarray(0, at), `cut after ${at} bytes`);
    },
    async 'gives items or a coded error when damaged'() {
      let count = 0;
      for (const mutant of mutants(bytes, mutations, seed))
        expectCoded(format, mutant, `damaged copy ${++count} of seed ${seed}`);
    },
  };
}

/** The checks that every format that can be read should pass: `for (const { name, run } of formatSuite(…)) test(name, run)`. */
export function formatSuite<T>(format: Format<T>, options: SuiteOptions<T>): Check[] {
  const samples = Object.entries(options.samples);
  if (samples.length === 0) throw new Error('formatSuite needs at least one sample');
  return samples.flatMap(([source, sample]) => {
    const checks = checksOf(format, source, typeof sample === 'string' ? encodeText(sample) : sample, options);
    return Object.entries(checks).flatMap(([name, run]) => (run ? [{ name: `${format.name}: ${source} ${name}`, run }] : []));
  });
}
