// Compressed files and FASTA indexes, against the programs that define them.
import assert from 'node:assert/strict';
import { copyFileSync, readFileSync } from 'node:fs';
import { type Checks, run, scratchFile, seqio } from '../support.js';

/** Records that fill several blocks of every compression. */
function genome(): string {
  let state = 1;
  const base = (): string => 'ACGT'[(state = (state * 48_271) % 2_147_483_647) % 4]!;
  const record = (length: number, index: number): string =>
    `>chr${index + 1} made up\n${Array.from({ length }, base)
      .join('')
      .replace(/.{1,60}/g, '$&\n')}`;
  return [700_000, 60, 61, 400_000].map(record).join('');
}

const shell = (script: string, ...args: string[]): string => run('sh', ['-ec', script, 'sh', ...args]);

function reads(program: string, ...flags: string[]): () => void {
  return () => {
    const text = genome();
    const [plain, packed] = [scratchFile('genome.fa', text), scratchFile('packed')];
    shell('in=$1 out=$2; shift 2; "$@" <"$in" >"$out"; "$@" <"$in" >>"$out"', plain, packed, program, '-c', ...flags);
    assert(seqio('convert', packed) === text + text, 'the records differ');
    assert.throws(() => seqio('stats', scratchFile('cut', readFileSync(packed).subarray(0, -28))), /\[truncated\]/);
  };
}

function indexes(suffix: string, kinds: readonly string[]): () => void {
  return () => {
    const [ours, theirs] = [scratchFile(`ours${suffix}`), scratchFile(`theirs${suffix}`)];
    seqio('convert', scratchFile('genome.fa', genome()), '-o', ours);
    copyFileSync(ours, theirs);
    seqio('subseq', ours, '--make-index');
    run('samtools', ['faidx', theirs]);
    for (const kind of kinds) assert.deepEqual(readFileSync(ours + kind), readFileSync(theirs + kind), kind);
    const regions = ['chr1:64000-131000', 'chr3:60-61', 'chr4:399990-400000'];
    const found = seqio('subseq', '--strict', theirs, ...regions).replaceAll(' made up', '');
    assert(found === run('samtools', ['faidx', ours, ...regions]), 'the regions differ');
  };
}

export const checks: Checks = {
  'we read what zstd writes': reads('zstd', '-9'),
  'we read what xz writes': reads('xz', '-1'),
  'we read what bzip2 writes': reads('bzip2', '-3'),
  'we read what bgzip writes': reads('bgzip'),
  'gzip reads what we write in blocks'() {
    const packed = scratchFile('ours.fa.gz');
    seqio('convert', scratchFile('genome.fa', genome()), '-o', packed);
    assert(run('gzip', ['-dc', packed]) === genome(), 'the records differ');
  },
  'samtools makes the same .fai, and each reads by the other': indexes('.fa', ['.fai']),
  'samtools makes the same .fai and .gzi for BGZF': indexes('.fa.bgz', ['.fai', '.gzi']),
};
