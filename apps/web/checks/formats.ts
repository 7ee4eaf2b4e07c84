import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { type Checks, scratchFile, seqio } from '../../../tools/peers/src/support.js';
import { downloaded, example, factsOf, inPage, openFiles, textOf } from '../scripts/drive.js';

export const checks: Checks = {
  'SnapGene, tab, A2M and A3M are read': inPage(async (page) => {
    await openFiles(page, example('insert.dna'));
    assert.equal(await textOf(page, '.format'), 'SnapGene');
    assert.equal((await downloaded(page)).bytes.toString(), seqio('convert', example('insert.dna'), '--to', 'fasta'));
    const files = { tab: 'one\tACGT\ntwo\tGGCC\n', a2m: '>a\nMK.LV\n>b\nMKaL-\n', a3m: '>a\nMKLV\n>b\nMKaL-\n' };
    for (const [format, text] of Object.entries(files)) {
      await openFiles(page, scratchFile(`two.${format}`, text));
      assert.equal(await textOf(page, '#read-as :checked'), `${format} (detected)`);
      const { Records, Rows } = await factsOf(page);
      assert.equal(Records ?? Rows, '2');
    }
  }),

  'zstd, bzip2 and xz are unpacked under the policy, by code that loads only then': inPage(async (page) => {
    let scripts = 0;
    page.on('request', (request) => (scripts += Number(request.url().endsWith('.js'))));
    const open = async (path: string): Promise<number> => {
      scripts = 0;
      await openFiles(page, path);
      return scripts;
    };
    await open(example('reads.fq'));
    const plain = await open(example('reads.fq'));
    const facts = await factsOf(page);
    for (const [program, suffix] of Object.entries({ zstd: 'zst', bzip2: 'bz2', xz: 'xz' })) {
      const bytes = execFileSync(program, ['-c', example('reads.fq')]);
      assert.ok((await open(scratchFile(`reads.fq.${suffix}`, bytes))) > plain, program);
      assert.deepEqual(await factsOf(page), facts, program);
      assert.equal((await downloaded(page)).name, 'reads.fasta');
      await openFiles(page, scratchFile(`cut.fq.${suffix}`, bytes.subarray(0, -20)));
      assert.match(await textOf(page, '.error .code'), /^(truncated|corrupt)$/, program);
    }
  }),
};
