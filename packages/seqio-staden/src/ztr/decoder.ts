import { type Limits, SeqError } from '@seq/core';
import { limitError } from '@seq/core/toolkit';
import { type Chunk, inChunk } from './chunks.js';
import { decodeChebyshev } from './codecs/chebyshev.js';
import { type CodeSet, decodeHuffman, readCodeSet } from './codecs/huffman.js';
import { type Allocate, corrupt, Output } from './codecs/output.js';
import { decodeAlignedRuns, decodeRuns, decodeWordRuns } from './codecs/runs.js';
import { decodeShiftedSamples, decodeShiftedScores } from './codecs/shifts.js';
import { decodeDeltas, decodeFollowers, decodeLogarithms, decodeNarrowed } from './codecs/words.js';
import { decodeZlib } from './codecs/zlib.js';

const RAW = 0;
/** Real files have up to six encodings on top of one another. Data can be made that decode to themselves. */
const MAX_LAYERS = 16;
/** All the layers of all the chunks may come to this many times the limit for one. */
const FILE_ALLOWANCE = 8;
/** The Chebyshev encodings take about this many times longer for each byte than the others. */
const PREDICTION_COST = 64;

/** Undoes the encodings of one file's chunks, within the limit on decompressed sizes. */
export class ChunkDecoder {
  /** One encoding of samples depends on the calls, so they are decoded first and put here. */
  calls: Uint8Array = new Uint8Array(0);
  private readonly codeSets: Map<number, CodeSet> = new Map();
  private readonly limit: number;
  private total: number = 0;

  constructor(limits: Limits) {
    this.limit = limits.maxInflatedSize;
  }

  /** Takes a chunk of Huffman codes, for other chunks to refer to. */
  addCodes(chunk: Chunk): void {
    const data = this.decode(chunk);
    this.codeSets.set(
      data[1] ?? 0,
      inChunk(chunk, () => readCodeSet(data)),
    );
  }

  /** The chunk's data as they were before encoding, starting with the zero byte that says so. */
  decode(chunk: Chunk): Uint8Array {
    return inChunk(chunk, () => {
      let { data } = chunk;
      for (let layer = 0; data.length > 0 && data[0] !== RAW; layer++) {
        if (layer === MAX_LAYERS) throw corrupt(`expected at most ${MAX_LAYERS} encodings on top of one another`);
        data = this.undo(data);
        this.spend(data.length);
      }
      return data;
    });
  }

  private spend(size: number): void {
    this.total += size;
    if (this.total > FILE_ALLOWANCE * this.limit)
      throw limitError('maxInflatedSize', this.limit, `the size of all decompressed data, divided by ${FILE_ALLOWANCE},`);
  }

  private predict(data: Uint8Array, arithmetic: 'float' | 'integer'): Uint8Array {
    this.spend(PREDICTION_COST * data.length);
    return decodeChebyshev(data, arithmetic);
  }

  private readonly allocate: Allocate = (size) => {
    if (size > this.limit) throw limitError('maxInflatedSize', this.limit, 'the decompressed size');
    return new Uint8Array(size);
  };

  private undo(data: Uint8Array): Uint8Array {
    const output = new Output(this.allocate, this.limit);
    const decoders: Record<number, () => Uint8Array> = {
      1: () => decodeRuns(data, output),
      2: () => decodeZlib(data, this.allocate),
      3: () => decodeWordRuns(data, output),
      4: () => decodeAlignedRuns(data, output),
      64: () => decodeDeltas(data, 1),
      65: () => decodeDeltas(data, 2),
      66: () => decodeDeltas(data, 4),
      70: () => decodeNarrowed(data, 2, output),
      71: () => decodeNarrowed(data, 4, output),
      72: () => decodeFollowers(data),
      73: () => this.predict(data, 'float'),
      74: () => this.predict(data, 'integer'),
      75: () => decodeLogarithms(data),
      77: () => decodeHuffman(data, this.codeSets, output),
      79: () => decodeShiftedScores(data),
      80: () => decodeShiftedSamples(data, this.calls),
    };
    const decoder = decoders[data[0]!];
    if (!decoder) throw new SeqError('unsupported', `expected one of ZTR's encodings, found number ${data[0]}`);
    return decoder();
  }
}
