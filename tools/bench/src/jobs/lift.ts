import type { Job } from '../job.js';
import { bareSequence, genome } from '../strains.js';
import { seqio, textOf } from '../support.js';

export const jobs: Job[] = [
  {
    name: 'lift',
    title: 'Lift the annotation of E. coli K-12 onto Sakai (the peer only aligns them)',
    target: 1,
    memoryTarget: 500,
    async prepare() {
      const [k12, sakai] = [await bareSequence('NC_000913'), await bareSequence('NC_002695')];
      return {
        ours: { ...seqio('lift', genome('NC_000913'), sakai), statuses: [1] },
        peer: { name: 'minimap2', command: ['minimap2', '-t2', '-cx', 'asm20', k12, sakai] },
        check(ours, peer) {
          const proteins = textOf(ours).split('/translation=').length - 1;
          if (proteins < 3500) throw new Error(`only ${proteins} proteins were lifted`);
          if (!textOf(peer).includes('cg:Z:')) throw new Error('minimap2 gave no alignment');
        },
      };
    },
  },
];
