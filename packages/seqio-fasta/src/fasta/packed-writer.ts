import type { PackedRecords, WriteContext } from '@seq/core';
import { decodeText, encodeText, Gatherer, SPAN_SIZE } from '@seq/core/toolkit';

/** Writes from bytes, through a kernel. */
export interface PackedWriter {
  writeResidues(residues: string): void;
  writePacked(packed: PackedRecords): boolean;
}

const LINE_FEED = 10;
const TITLE_MARK = 62;

/** A writer of lines that hold `width` residues, in the builds that have one. */
export function packedWriter({ output }: Pick<WriteContext, 'output'>, width: number): PackedWriter | undefined {
  const gatherer = new Gatherer(output);

  function addLines(start: number, end: number): void {
    for (let at = start; at < end; at += width) gatherer.add(at, Math.min(at + width, end), LINE_FEED);
  }

  return {
    writeResidues(residues) {
      gatherer.begin(encodeText(residues));
      addLines(0, residues.length);
      gatherer.flush();
    },

    writePacked({ bytes, spans, ascii }) {
      gatherer.begin(bytes);
      for (let at = 0; at < spans.length; at += SPAN_SIZE) {
        const titleStart = spans[at]!;
        if (ascii) {
          gatherer.add(titleStart, titleStart, TITLE_MARK);
          gatherer.add(titleStart, spans[at + 1]!, LINE_FEED);
        } else {
          gatherer.flush();
          output(`>${decodeText(bytes.subarray(titleStart, spans[at + 1]))}\n`);
        }
        addLines(spans[at + 2]!, spans[at + 3]!);
      }
      gatherer.flush();
      return true;
    },
  };
}
