import { type FormatWriter, geneModel, type SeqRecord, type WriteContext } from '@seq/core';
import { escapeSeqid } from '../gff3/escape.js';
import type { GffOptions } from '../gff3/options.js';
import { commentLines } from '../gff3/writer.js';
import { warnOfHeader } from '../header-loss.js';
import { outputEach } from '../output.js';
import { idWriter } from '../sequence-id.js';
import { idMaker } from './ids.js';
import { GtfLines } from './lines.js';

export function createGtfWriter(context: WriteContext<GffOptions>): FormatWriter<SeqRecord> {
  const [seqidOf, idsOf] = [idWriter('gtf', context), idMaker()];
  const lost = new Set<string>();
  function lose(what: string): void {
    if (!lost.has(what)) context.warn('data-loss', `gtf cannot hold ${what}`);
    lost.add(what);
  }
  return {
    write(record) {
      const seqid = seqidOf(record);
      warnOfHeader('gtf', record, ['comments'], context);
      if (record.description || record.circular) lose('a description or a topology, so they are left out');
      const model = geneModel(record);
      const lines = new GtfLines(record, escapeSeqid(seqid), model, idsOf(model, seqid), lose);
      outputEach(commentLines(record.annotations), (line) => `${line}\n`, context);
      outputEach(record.features, (feature) => lines.of(feature), context);
    },
  };
}
