import { defineFormat, type Format, type SeqRecord } from '@seq/core';
import { findStart } from './directory.js';
import { type AbiOptions, createAbiParser } from './parser.js';
import { createAbiWriter } from './writer.js';

/** ABIF, the `.ab1` files of Applied Biosystems sequencers: one read, with every tag of the run. */
export const abi: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord, AbiOptions>({
  name: 'abi',
  title: 'Applied Biosystems trace',
  aliases: ['ab1', 'abif'],
  suffixes: ['.ab1', '.abi', '.abif', '.ab'],
  binary: true,
  keeps: ['residues', 'features', 'quality', 'trace'],
  capacity: 'single',
  options: {
    calls: {
      description:
        "which calls to read: the base caller's, or those that a person may have edited; auto reads the first, and warns if they differ",
      default: 'auto',
      choices: ['auto', 'original', 'edited'],
    },
  },
  // "ABIF" could begin a protein, but the zero byte of the version could not follow it.
  detect: ({ bytes }) => (findStart(bytes) >= 0 && bytes[findStart(bytes) + 4] === 0 ? 'certain' : 'no'),
  createParser: createAbiParser,
  createWriter: createAbiWriter,
});
