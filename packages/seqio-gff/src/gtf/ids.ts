import type { Gene, GeneModel, Transcript } from '@seq/core';
import { UniqueNames } from '../names.js';

/** The two ids that every line of a transcript has. */
export interface Ids {
  readonly genes: ReadonlyMap<Gene, string>;
  readonly transcripts: ReadonlyMap<Transcript, string>;
}

/** Returns a function that names the genes and transcripts of each record of a file. */
export function idMaker(): (model: GeneModel, seqid: string) => Ids {
  const [geneIds, transcriptIds] = [new UniqueNames(), new UniqueNames()];
  return (model, seqid) => {
    const genes = new Map<Gene, string>();
    const transcripts = new Map<Transcript, string>();
    const inRecord = new UniqueNames();
    for (const gene of model.genes) {
      const [first] = gene.transcripts;
      const stated = (gene.feature ?? first?.feature ?? first?.cds)?.get('gene_id');
      const own = first?.cds?.get('protein_id') ?? first?.cds?.get('ID');
      const taken = geneIds.take(gene.id?.replace(/\s+/g, '_') ?? first?.id ?? own ?? `${seqid}.g${genes.size + 1}`);
      // A file may state one id on two sequences, as for the ends of X and Y.
      const geneId = stated || taken;
      genes.set(gene, geneId);
      gene.transcripts.forEach((transcript, at) => {
        const wanted = transcript.id ?? `${geneId}.t${at + 1}`;
        const unique = transcriptIds.take(wanted);
        transcripts.set(transcript, inRecord.take(transcript.feature?.layout?.gtf ? wanted : unique));
      });
    }
    return { genes, transcripts };
  };
}
