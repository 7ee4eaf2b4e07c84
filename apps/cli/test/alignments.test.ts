import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sandbox } from './run.js';

const files = {
  'a.aln': 'CLUSTAL W\n\none  AC-TA\ntwo  ACGTC\nsix  A--TC\n',
  'ends.maf': 'a\ns x 0 4 - 4 AACC\ns y 0 4 + 4 AACC\n',
  'scored.maf': 'a score=1\ns x 0 4 + 4 AACC\n',
  'protein.sto': '# STOCKHOLM 1.0\np/5-8 MEFL\n//\n',
  'a.fa': '>one\nAC-T\n>two\nACGT\n',
  'ragged.fa': '>one\nAC\n>two\nACGT\n',
  'ragged.afa': '>one\nAC\n>two\nACGT\n',
  'two.sto': '# STOCKHOLM 1.0\n#=GF ID x\na/5-6 AC\n//\n# STOCKHOLM 1.0\n#=GF ID y\nb AG\n//\n',
};
const run = (line: string, input?: string) => sandbox(files).seqio(line.split(' '), input);

test.each([
  ['convert a.aln --to phylip', ' 3 5\none       AC-TA\ntwo       ACGTC\nsix       A--TC\n'],
  ['convert a.fa --to pfam', 'one  AC-T\ntwo  ACGT\n'],
  ['convert a.aln --to fasta', '>one\nAC-TA\n>two\nACGTC\n>six\nA--TC\n'],
  ['convert a.aln --ungap', '>one\nACTA\n>two\nACGTC\n>six\nATC\n'],
  ['convert a.fa --ungap', '>one\nACT\n>two\nACGT\n'],
  ['revcom a.aln', '>one\nTA-GT\n>two\nGACGT\n>six\nGA--T\n'],
  ['revcom two.sto -q', '>a/6-5\nGT\n>b\nCT\n'],
  ['revcom ends.maf -q', '>x/1-4\nGGTT\n>y/4-1\nGGTT\n'],
  ['aln consensus a.aln --iupac', '>consensus of 3 rows\nACGTM\n'],
  ['aln columns a.aln --range 3- --to fasta', '>one/3-4\n-TA\n>two/3-5\nGTC\n>six/2-3\n-TC\n'],
  ['aln columns a.aln --range 2-3 --in-row six --to pfam --set names=flat', 'one  TA\ntwo  TC\nsix  TC\n'],
  ['aln columns a.fa --max-gaps 0', '>one\nACT\n>two\nACT\n'],
  ['aln rows a.aln --id two --invert --remove-gaps --to pfam', 'one  ACTA\nsix  A-TC\n'],
  ['aln identity a.aln -T', 'file\talignment\trows\tcolumns\tidentity(%)\na.aln\t1\t3\t5\t80.00\n'],
  ['aln identity a.fa --matrix -T', 'row\tone\ttwo\none\t100.00\t100.00\ntwo\t100.00\t100.00\n'],
])('%s', (line, stdout) => expect(run(line)).toEqual({ status: 0, stdout, stderr: '' }));

test.each([
  ['convert ragged.fa --to clustalw', /ragged.fa, record "two": the records are no alignment.*--from fasta-aligned/],
  ['convert a.aln --ungap --to phylip', /--ungap needs a sequence format/],
  ['convert two.sto --to msf', /--out-dir/],
  ['convert two.sto --to fasta --strict', /annotations/],
  ['aln rows a.aln --id ten', /no row is called "ten"/],
  ['aln columns a.aln --range 2-9', /a.aln: the columns 2..9 are not within 1..5/],
])('%s is refused', (line, message) => expect(run(line)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) }));

test('FASTA is an alignment only by its suffix, while its relatives are known by content', () => {
  const { seqio } = sandbox({
    ...files,
    x: '>1:1-2 + a\nAC\n=\n',
    m: '>a\nAC\n&t\nxy\n',
    s: ';\na\nAC\n',
    p: 'ID   1 p1  1 seq.\nAL X|A 1 2 1 AC\n//\n',
  });
  const { stdout, stderr } = seqio(['stats', '-T', 'a.fa', 'ragged.afa', 'x', 'm', 's', 'p']);
  const formats = stdout
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t')[1]);
  expect(formats).toEqual(['format', 'FASTA', 'FASTA-ALIGNED', 'XMFA', 'METAFASTA', 'MASE', 'PRODOM']);
  expect(stderr).toMatch(/ragged.afa, line 2, record "one".*padded/);
});

test('stats describes an alignment', () => {
  expect(run('stats -T a.aln').stdout.split('\n')[1]).toBe('a.aln\tCLUSTALW\tDNA\t3\t15\t5\t5.0\t5\t1\t5\t20.00\t80.00');
});

test('alignments go through jsonl, and each to a file of its own', () => {
  const { seqio, folder } = sandbox(files);
  const lines = seqio(['convert', 'two.sto', '--to', 'jsonl']).stdout;
  expect(seqio(['convert', '--to', 'stockholm'], lines).stdout).toBe(seqio(['convert', 'two.sto']).stdout);
  expect(seqio(['convert', '--from', 'jsonl', '--to', 'nexus', '--out-dir', 'out'], lines).status).toBe(0);
  expect(readdirSync(`${folder}/out`)).toEqual(['x.nex', 'y.nex']);
});

test('revcom names a protein row as its file does', () => {
  expect(run('revcom protein.sto').stderr).toContain('"p/5-8": cannot reverse-complement');
});

test.each(['revcom', 'translate', 'orfs'])("%s --strict refuses to lose an alignment's annotations", (command) => {
  expect(run(`${command} scored.maf --strict`)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('data-loss'),
  });
});
