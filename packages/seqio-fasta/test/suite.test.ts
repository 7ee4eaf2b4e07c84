import { formatSuite } from '@seq/testkit';
import { test } from 'vitest';
import { fasta, qual, raw, tab } from '../src/index.js';

const rivals = [fasta, qual, raw, tab];

const checks = [
  ...formatSuite(fasta, {
    rivals,
    samples: {
      plain: '>one first record\nACGTACGTAC\nGTNN\n>two\tsécond > third\nMKV*\n>empty\n>gapped\nAC--gt..\n',
      untidy: '; made up\n\n>  padded title  \n  1 acgtacgtac gtacgt 16\n\n 17 acgt\n;remark\nAC\n',
    },
  }),
  ...formatSuite(qual, { rivals, samples: { scores: '>one first\n40 38 7\n 0 93\n>two\n1\n' } }),
  ...formatSuite(raw, { rivals, samples: { bases: 'ACGTACGT\n\nacgt nnnn\n' } }),
  ...formatSuite(tab, { rivals, samples: { table: 'one\tACGTacgt\n\ntwo\tACGTT\nthree\tMKVLAAGIVALLL*\nfour\tGGCC\n' } }),
];
for (const { name, run } of checks) test(name, run);
