import { routeSuite } from '@seq/testkit';
import { test } from 'vitest';
import { fasta, tab } from '../src/index.js';

const lines = (unit: string, count: number) => `${unit}\n`.repeat(count);

const checks = routeSuite(fasta, {
  writers: [{ format: fasta }, ...[0, 7].map((lineWidth) => ({ format: fasta, formatOptions: { lineWidth } })), { format: tab }],
  mutations: 100,
  samples: {
    wrapped: `>one first\n${lines('ACGTNacgtnACGTACGTACG', 5)}AC\n>two\n${lines('ACGUACGUACGUACGUACGU', 3)}>three x\nMKV*-.?~=\n>empty\n`,
    titles: '>\u00a0a b\nAC\n>c\u00a0\nAC\n>d\u00a0\u00a0é \nAC\n>\n\n> e\tf \nAC\n>\u00a0\nAC\n',
    untidy: '; made up\n\n>  padded title  \n  1 acgtacgtac gtacgt 16\n\n 17 acgt\n>b\nAC \nGT\n',
  },
});
checks.push(
  ...routeSuite(tab, {
    writers: [{ format: tab }, { format: fasta }],
    mutations: 50,
    samples: { table: 'a\tAC\nb\tMKV\nc d\tAC GT\ne\tacgu\n' },
  }),
);
for (const { name, run } of checks) test(name, run);
