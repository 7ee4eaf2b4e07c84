import {
  type Format,
  type OptionValues,
  parse,
  read,
  type RecordPart,
  SeqError,
  type SeqRecord,
  serialize,
  write,
} from '@seq/core';
import { withoutSimd } from '@seq/core/kernel';
import { ByteQueue, decodeText, encodeText } from '@seq/core/toolkit';
import { expectSame } from './outcome.js';
import type { Check, SuiteOptions } from './suite.js';
import { mutants } from './variants.js';

/** A format to write, with its settings. */
export interface RouteWriter {
  readonly format: Format<SeqRecord>;
  readonly formatOptions?: OptionValues;
}

/** What `routeSuite` needs to know. It reads 100 damaged copies of each sample by default. */
export interface RouteOptions extends Pick<SuiteOptions<SeqRecord>, 'samples' | 'mutations' | 'seed'> {
  /** The formats to convert to. By default, the format itself. */
  readonly writers?: readonly RouteWriter[];
}

type Parts = readonly RecordPart[] | undefined;

const ALL_PARTS: readonly RecordPart[] = ['residues', 'features', 'annotations', 'quality', 'trace'];
const EVERY_CHOICE_OF_PARTS: readonly Parts[] = [
  undefined,
  ...ALL_PARTS.reduce<RecordPart[][]>((choices, part) => choices.flatMap((some) => [some, [...some, part]]), [[]]),
];

/** The same format, with its parser and writer kept from the kernels. */
function plainTwin(format: Format<SeqRecord>): Format<SeqRecord> {
  const plainly = <V extends object>(worker: V): V =>
    new Proxy(worker, {
      get(target, key) {
        const member: unknown = Reflect.get(target, key);
        return typeof member === 'function' ? (...args: unknown[]) => withoutSimd(() => member.apply(target, args)) : member;
      },
    });
  const { createParser, createWriter } = format;
  return {
    ...format,
    createParser: createParser && ((context) => plainly(withoutSimd(() => createParser(context)))),
    createWriter: createWriter && ((context) => plainly(withoutSimd(() => createWriter(context)))),
  };
}

/** What some work gives, or the code of its error. */
async function resultOf<V>(work: () => V | Promise<V>): Promise<V | string> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof SeqError) return `the error ${error.code}`;
    throw error;
  }
}

function reading(format: Format<SeqRecord>, bytes: Uint8Array, parts: Parts): { records: SeqRecord[]; complaints: string[] } {
  const complaints: string[] = [];
  const note = ({ message }: SeqError): void => void complaints.push(message);
  try {
    return { records: parse(bytes, { format, parts, onInvalid: note, onWarning: note }), complaints };
  } catch (error) {
    if (!(error instanceof SeqError)) throw error;
    return { records: [], complaints: [...complaints, error.message] };
  }
}

function keptOf(record: SeqRecord, parts: Parts = ALL_PARTS): unknown {
  const { id, description, length } = record;
  return { id, description, length, parts: parts.map((part) => record[part]) };
}

/** From a reader to a writer, as a converter goes: in batches, which stay packed where both formats can. */
async function convert(from: Format<SeqRecord>, bytes: Uint8Array, parts: Parts, writer: RouteWriter): Promise<string> {
  const output = new ByteQueue();
  const chunks = [bytes.subarray(0, bytes.length >> 1), bytes.subarray(bytes.length >> 1)];
  await write(new WritableStream({ write: (chunk) => output.append(chunk) }), read(chunks, { format: from, parts }), writer);
  return decodeText(output.view());
}

async function compareRoutes(
  format: Format<SeqRecord>,
  bytes: Uint8Array,
  parts: Parts,
  writers: readonly RouteWriter[],
  label: string,
): Promise<void> {
  const what = `${label}, with parts ${JSON.stringify(parts)}`;
  const plain = plainTwin(format);
  const [whole, reference] = [reading(plain, bytes, undefined), reading(plain, bytes, parts)];
  expectSame(reference, reading(format, bytes, parts), `${what}, read with SIMD`);
  // A fault may lie in a part that is skipped, so only a sound file must read alike whatever is asked for.
  if (whole.complaints.length > 0) return;
  const kept = ({ records }: typeof whole): unknown => records.map((record) => keptOf(record, parts));
  expectSame(kept(whole), kept(reference), `${what}, against the whole records`);
  for (const writer of writers) {
    const plainWriter = { ...writer, format: plainTwin(writer.format) };
    const expected = await resultOf(() => decodeText(serialize(reference.records, plainWriter)));
    const to = `${what}, converted to ${writer.format.name}`;
    expectSame(expected, await resultOf(() => convert(format, bytes, parts, writer)), to);
    expectSame(expected, await resultOf(() => convert(plain, bytes, parts, plainWriter)), `${to} without SIMD`);
  }
}

/**
 * Checks that hold every route through a sequence format to its plain parser and writer: packed records or objects, with or
 * without SIMD, and any `parts`. They are for formats that have a fast path, and are run as those of `formatSuite` are.
 */
export function routeSuite(format: Format<SeqRecord>, options: RouteOptions): Check[] {
  const { samples, writers = format.createWriter ? [{ format }] : [], mutations = 100, seed = 1 } = options;
  if (Object.keys(samples).length === 0) throw new Error('routeSuite needs at least one sample');
  return Object.entries(samples).map(([source, sample]) => ({
    name: `${format.name}: ${source} gives the same by every route`,
    async run() {
      const bytes = typeof sample === 'string' ? encodeText(sample) : sample;
      for (const parts of EVERY_CHOICE_OF_PARTS) await compareRoutes(format, bytes, parts, writers, 'the sample');
      let count = 0;
      for (const mutant of mutants(bytes, mutations, seed)) {
        const parts = ++count % 2 ? undefined : EVERY_CHOICE_OF_PARTS[count % EVERY_CHOICE_OF_PARTS.length];
        await compareRoutes(format, mutant, parts, writers, `damaged copy ${count} of seed ${seed}`);
      }
    },
  }));
}
