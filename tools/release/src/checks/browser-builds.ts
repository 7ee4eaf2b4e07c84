import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as seqio from '@seq/seqio';
import { type Checks, dataFile, scratchFile } from '../../../peers/src/support.js';
import { browserBundle } from '../bundle.js';

type Library = Pick<typeof seqio, 'read' | 'stringify' | 'write'>;

const ENTRY = "export { read, stringify, write } from '@seq/seqio';";

const load = (name: string, code: string): Promise<Library> => import(pathToFileURL(scratchFile(name, code)).href);

/** All that a library makes of a file: its records, what it writes of them, and its complaints. */
async function outcome({ read, stringify, write }: Library, file: Uint8Array): Promise<string> {
  const results: unknown[] = [];
  const note = ({ message }: Error): void => void results.push(message);
  const options = { onWarning: note, onInvalid: note };
  const records = await read(file, options).toArray().catch(note);
  results.push(records, ...['genbank', 'embl', 'fasta'].map((format) => stringify(records ?? [], { ...options, format })));
  const chunks: Uint8Array[] = [];
  const stream = new WritableStream<Uint8Array>({ write: (chunk) => void chunks.push(chunk) });
  await write(stream, read(file, options), { ...options, format: 'fasta' }).catch(note);
  return JSON.stringify([results, Buffer.concat(chunks).toString()]);
}

export const checks: Checks = {
  async 'the small browser builds read and write real files exactly as the fast ones do'() {
    const [smallCode, fastCode] = [browserBundle(ENTRY), browserBundle(ENTRY, ['seq-fast'])];
    assert(!smallCode.includes('.scanFeatures(') && fastCode.includes('.scanFeatures('), 'the conditions choose the same build');
    const [small, fast] = [await load('small.mjs', smallCode), await load('fast.mjs', fastCode)];
    const paths = ['fasta', 'genbank', 'embl', 'editors', 'swiss', 'pairs'].flatMap((group) =>
      readdirSync(dataFile(group)).map((name) => join(dataFile(group), name)),
    );
    assert(paths.length > 100, 'the files are missing');
    for (const path of paths) {
      const file = readFileSync(path);
      assert((await outcome(small, file)) === (await outcome(fast, file)), `the builds disagree over ${path}`);
    }
  },
};
