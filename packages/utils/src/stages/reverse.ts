import type { BatchSource, SeqRecord } from '@seq/core';
import { type Reverser, reverser } from '../kernels/reverse.js';
import { BatchBuilder, packedBatch, type RecordBatch, retain } from './batches.js';
import { cursorOver, type Run } from '../cursor.js';
import { rewriting } from './rewrite.js';
import { changing, type PackedEdit, type Records, type StreamOptions } from './step.js';

let reversers: Record<'withT' | 'withU' | 'scores', Reverser> | undefined;

/** Whether RNA pairs A with U. As in core, its first T or U decides. */
function isSpelledWithU({ bytes, start, end }: Run): boolean {
  while (start < end && (bytes[start]! | 33) !== 117) start++;
  return start === end || (bytes[start]! | 32) === 117;
}

function reverseComplementPacked(): PackedEdit {
  const turn = (reverse: Reverser, run?: Run): void => run && reverse(run.bytes, run.start, run.end);
  let isRna = false;
  return rewriting((cursor, spans) => {
    const { withT, withU, scores } = (reversers ??= { withT: reverser('T'), withU: reverser('U'), scores: reverser('scores') });
    const { alphabet, packed } = cursor;
    if (alphabet === 'protein') return false;
    if (!packed.piece || packed.piece === 'first') isRna = alphabet === 'rna' && isSpelledWithU(cursor.residues());
    turn(isRna ? withU : withT, cursor.residues());
    turn(scores, cursor.scores());
    spans.add(cursor.titleStart, cursor.titleEnd, cursor.start, cursor.end, cursor.qualityStart, cursor.isPlainDna && !isRna);
    return true;
  });
}

/** Holds the pieces of each long record until its last, and gives them in the opposite order. */
function withPiecesReversed(source: Records): Records {
  return {
    async *batches(...request) {
      const builder = new BatchBuilder();
      const held: RecordBatch[] = [];
      for await (const batch of source.batches(...request)) {
        const { packed, omitted } = batch;
        if (!packed?.piece) yield batch;
        else if (packed.piece !== 'last') held.push(retain(batch, cursorOver(batch), builder));
        else {
          yield { ...packedBatch({ ...packed, piece: 'first' }), omitted };
          while (held.length > 0) yield packedBatch({ ...held.pop()!.packed!, piece: held.length > 0 ? 'middle' : 'last' });
        }
      }
    },
  };
}

/** Reverse-complements all that a reader gives, for a writer to take. FASTA and FASTQ stay as bytes, so any length will do. */
export function reverseComplementRecords(source: BatchSource<SeqRecord>, options: StreamOptions = {}): BatchSource<SeqRecord> {
  const plain = (record: SeqRecord): SeqRecord => record.reverseComplement(options);
  return withPiecesReversed(changing(source, () => ({ plain, fast: reverseComplementPacked(), takesPieces: true }), options));
}
