import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, linkSync, mkdirSync, openSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { SAMPLES, TEXT } from '../../../packages/compression/test/samples.js';
import { CLI, sandbox } from './run.js';

const records = (count: number) => Array.from({ length: count }, (_, index) => `>r${index}\n${'ACGT'.repeat(15)}\n`).join('');
/** More than is read or written at once. */
const MANY = records(40_000);
const ONE = '>a\nACGT\n';

describe('an output that is also an input', () => {
  test('gets the right result with --flush, through a link, and from standard input', () => {
    const { seqio, text, folder } = sandbox({ 'a.fa': ONE, 'b.fa': records(5000) });
    linkSync(join(folder, 'b.fa'), join(folder, 'hard.fa'));
    expect(seqio(['convert', 'a.fa', 'b.fa', '-o', 'hard.fa', '--flush']).status).toBe(0);
    expect(text('hard.fa') === ONE + records(5000)).toBe(true);
    const stdin = openSync(join(folder, 'b.fa'), 'r');
    spawnSync(process.execPath, [CLI, 'convert', '-o', 'b.fa', '--flush'], { cwd: folder, stdio: [stdin] });
    closeSync(stdin);
    expect(text('b.fa') === records(5000)).toBe(true);
  });

  test('is appended to itself once', () => {
    const { seqio, text } = sandbox({ 'a.fa': MANY });
    expect(seqio(['convert', 'a.fa', '-o', 'a.fa', '--append']).status).toBe(0);
    expect(text('a.fa') === MANY + MANY).toBe(true);
  });

  test('is refused as standard output, even before its turn', () => {
    const { text, folder } = sandbox({ 'a.fa': ONE, 'b.fa': ONE });
    const stdout = openSync(join(folder, 'b.fa'), 'a');
    const { status, stderr } = spawnSync(process.execPath, [CLI, 'convert', 'a.fa', 'b.fa'], {
      cwd: folder,
      stdio: ['ignore', stdout],
    });
    closeSync(stdout);
    expect([status, String(stderr), text('b.fa')]).toEqual([2, expect.stringContaining('also an input'), ONE]);
  });

  test('is read before --out-dir replaces it', () => {
    const { seqio, text } = sandbox({ 'a.fasta': '>b\nAAAA\n', 'b.fasta': '>c\nCCCC\n' });
    expect(seqio(['convert', 'a.fasta', 'b.fasta', '--out-dir', '.']).stderr).toContain('b.fasta is an input');
    expect([text('b.fasta'), text('c.fasta')]).toEqual(['>b\nAAAA\n', '>c\nCCCC\n']);
  });

  test.each([
    [['stats', 'a.fa', '-o', 'link.out'], 'the report would replace'],
    [['grep', 'a.fa', '--motif', 'AC', '--positions', '-o', 'a.fa'], 'the report would replace'],
    [['evolve', 'a.fa', '--similarity', '50', '--report', 'a.fa'], 'the report would replace'],
    [['evolve', 'a.fa', '--similarity', '50', '--report', 'x', '-o', './x'], 'two outputs'],
  ])('is refused in %j', (args, message) => {
    const { seqio, text, folder } = sandbox({ 'a.fa': ONE });
    symlinkSync('a.fa', join(folder, 'link.out'));
    expect(seqio(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
    expect([text('a.fa'), readdirSync(folder)]).toEqual([ONE, ['a.fa', 'link.out']]);
  });
});

test.each(['x.bam', 'x.png', 'x.fa.zst', 'x.dna', 'x.VCF.gz', 'x.ctf'])('%s is written only with --to', (name) => {
  const { seqio, folder } = sandbox();
  expect(seqio(['convert', '-o', name], ONE)).toMatchObject({ status: 2, stderr: expect.stringContaining('--to') });
  expect(readdirSync(folder)).toEqual([]);
  expect(seqio(['convert', '-o', name, '--to', 'fasta'], ONE).status).toBe(0);
});

test('a neutral suffix keeps the format', () => {
  const { seqio, text } = sandbox();
  for (const name of ['x.out', 'x.tmp', 'x.txt', 'x.2'])
    expect([seqio(['convert', '-o', name], ONE).status, text(name)]).toEqual([0, ONE]);
});

test.each([
  'stats -o x.xlsx',
  'stats -o x.json',
  'table -o x.fa',
  'grep --motif AC --positions -o x.bed',
  'evolve --similarity 50 --to fasta --report x.png',
])('a report refuses a suffix that would belie it: %s', (line) => {
  expect(sandbox().seqio(line.split(' '), ONE)).toMatchObject({ status: 2, stderr: expect.stringContaining('for this report') });
});

describe('--append', () => {
  test.each([
    ['fasta', 'fastq', 'holds fastq'],
    ['fasta', 'pir', 'holds pir'],
    ['embl', 'genbank', 'holds genbank'],
    ['raw', 'fasta', 'holds fasta'],
    ['fastq-illumina', 'fastq', 'holds something else'],
  ])('refuses to add %s to %s', (added, held, message) => {
    const { seqio, text } = sandbox({ 'r.fq': '@a\nACGT\n+\n!!II\n' });
    seqio(['convert', 'r.fq', '--to', held, '-o', 'all']);
    const before = text('all');
    expect(seqio(['convert', 'r.fq', '--to', added, '-o', 'all', '--append']).stderr).toContain(message);
    expect(text('all')).toBe(before);
  });

  test.each(['ulimit -f 4', 'true'])('adds all or nothing under "%s"', (limit) => {
    const old = records(25);
    const { text, folder } = sandbox({ 'all.fa': old, 'more.fa': records(10) });
    const script = `${limit}; "$0" "$1" convert more.fa -o all.fa --append`;
    const { status } = spawnSync('sh', ['-c', script, process.execPath, CLI], { cwd: folder });
    expect([status, text('all.fa')]).toEqual(limit === 'true' ? [0, old + records(10)] : [2, old]);
  });

  const READ = '@a\nAC\n+\n@I\n';
  const READS = READ.repeat(400_000);
  const BLOCK = '>1:1-2 + a\nAC\n>2:1-2 + b\nAC\n';
  const stored = (text: string) => gzipSync(text, { level: 0 });
  const ENTRY = `LOCUS       a 5000000 bp DNA\nORIGIN\n${`        1 ${'a'.repeat(50)}\n`.repeat(100_000)}//\n`;

  test.each([
    ['small.fq', () => READ, () => '@b\nAC\n'],
    ['large.fq', () => READS, () => '@b\nAC\n+\nI'],
    ['after-a-fault.fq', () => `${READ}@x\nA\n+\nIII\n${READ}`, () => '@b\nAC\n'],
    ['members.fq.gz', () => Buffer.concat([stored(READS), stored(READ)]), () => stored('@b\nAC\n')],
    ['long-record.gb', () => ENTRY, () => ENTRY.slice(0, -100)],
    ['no-end-mark.xmfa', () => `${BLOCK}=\n`, () => BLOCK],
    ['half-a-line.jsonl', () => '{"id":"a","residues":"A"}\n', () => '{"id":"b","res'],
  ])(
    'refuses %s once its last record is cut short',
    (name, whole, rest) => {
      const cut = Buffer.concat([whole(), rest()].map((part) => Buffer.from(part)));
      const { seqio, folder } = sandbox({ [name]: whole(), [`cut-${name}`]: cut });
      expect(seqio(['convert', '-o', name, '--append'], READ).status).toBe(0);
      expect(seqio(['convert', '-o', `cut-${name}`, '--append'], READ).stderr).toMatch(/is cut short|ends in a damaged record/);
      expect(readFileSync(join(folder, `cut-${name}`)).equals(cut)).toBe(true);
    },
    30_000,
  );

  test('adds to a file whose rows also pass for an alignment', () => {
    const row = 'a\tAC-T\n';
    const { seqio, text } = sandbox({ all: row + row });
    seqio(['convert', '--to', 'tab', '-o', 'all', '--append'], '>a\nAC-T\n');
    expect(text('all')).toBe(row.repeat(3));
  });

  test.each(['fastq-illumina', 'stockholm', 'qual', 'jsonl'])('adds %s to itself', (format) => {
    const { seqio, text } = sandbox({ 'r.fq': '@a\nACGT\n+\n!!II\n' });
    const args = ['convert', 'r.fq', '--to', format, '-o', 'all', '--append'];
    seqio(args);
    const once = text('all');
    expect([seqio(args).status, text('all')]).toEqual([0, once + once]);
  });
});

test('split leaves every old part if one cannot be written', () => {
  const { seqio, text, folder } = sandbox({ 'part-00001.fasta': 'old', 'in.fa': records(3) });
  mkdirSync(join(folder, 'part-00002.fasta'));
  expect(seqio(['split', 'in.fa', '--parts', '3', '--out-dir', '.']).status).toBe(2);
  expect([text('part-00001.fasta'), readdirSync(folder).length]).toEqual(['old', 3]);
});

test('a report may lie in the folder that --out-dir makes', () => {
  const { seqio, folder } = sandbox();
  seqio(['evolve', '--similarity', '50', '--out-dir', 'x', '--report', 'x/changes.tsv'], ONE);
  expect(readdirSync(join(folder, 'x'))).toEqual(['a-50.fasta', 'changes.tsv']);
});

test('--strict --skip-invalid keeps the record after a warning about the file', () => {
  const { seqio } = sandbox();
  const entry = seqio(['convert', '--to', 'genbank'], ONE).stdout;
  const args = ['convert', '--to', 'jsonl', '--strict', '--skip-invalid', '--flush'];
  const { status, stdout, stderr } = seqio(args, `${entry}stray text\n${entry}`);
  expect([status, stdout.match(/"residues"/g).length]).toEqual([2, 2]);
  expect(stderr).toMatch(/^seqio: [^\n]*in no record[^\n]*\n$/);
});

test('reads zstd, bzip2 and xz', () => {
  const copier = `export default { name: 'p', createParser: ({ emit }) => ({ push: (bytes) => emit(bytes.slice()), end() {} }),
    createWriter: ({ output }) => ({ write: output }) };`;
  const { seqio } = sandbox({ 'p.mjs': copier });
  for (const [small] of Object.values(SAMPLES))
    expect(seqio(['--plugin', 'p.mjs', 'convert', '--from', 'p'], small).stdout).toBe(TEXT);
});

describe('--keep-names', () => {
  test('writes each input under its name, and changes only a suffix that would be untrue', () => {
    const { seqio, text, folder } = sandbox({ 'a.v1.FA': ONE, 'b.fq.gz': gzipSync('@b\nAC\n+\nII\n'), 'empty.fa': '' });
    expect(seqio(['convert', 'a.v1.FA', 'b.fq.gz', 'empty.fa', '--to', 'fasta', '--out-dir', 'x', '--keep-names']).status).toBe(
      0,
    );
    expect(readdirSync(join(folder, 'x'))).toEqual(['a.v1.FA', 'b.fasta.gz', 'empty.fa']);
    expect([text('x/a.v1.FA'), String(gunzipSync(readFileSync(join(folder, 'x/b.fasta.gz'))))]).toEqual([ONE, '>b\nAC\n']);
  });

  test('writes nothing if two inputs have one name', () => {
    const { seqio, folder } = sandbox({ 'a.fa': ONE, 'a.fq': '@b\nAC\n+\nII\n' });
    const { stderr } = seqio(['convert', 'a.fa', 'a.fq', '--to', 'embl', '--out-dir', 'x', '--keep-names']);
    expect([stderr, readdirSync(join(folder, 'x'))]).toEqual([expect.stringContaining('two outputs'), []]);
  });
});

test('--id-from-file names records after their files', () => {
  const { seqio } = sandbox({ 'well A1.fa.gz': gzipSync(ONE), 'b.fa': '>x first\nAC\n>y\nGT\n' });
  expect(seqio(['convert', 'well A1.fa.gz', 'b.fa', '--id-from-file']).stdout).toBe('>well_A1\nACGT\n>b first\nAC\n>b_2\nGT\n');
});

test('a feature beyond the end is a finding, and a warning in every format that holds features', () => {
  const features = [
    { type: 'gene', location: '2..9' },
    { type: 'gene', location: 'X1.1:2..9' },
  ];
  const { seqio } = sandbox({ 'a.jsonl': JSON.stringify({ id: 'a', residues: 'ACGT', features }) });
  const message = 'gene "2..9" reaches beyond the end of its sequence, which has 4 residues [out-of-range]';
  expect(seqio(['validate', 'a.jsonl'])).toMatchObject({ status: 1, stdout: expect.stringContaining(message) });
  for (const format of ['genbank', 'gff3', 'tbl', 'jsonl'])
    expect(seqio(['convert', 'a.jsonl', '--to', format]).stderr).toContain(message);
});

/** A plugin whose writer does this for each record. */
const pluginThat = (body: string) =>
  `import { writeSync } from 'node:fs'; export default { name: 'p', createWriter: () => ({ write() { ${body} } }) };`;

// From Node 24 on, a second thread can hear only SIGINT.
test.each<NodeJS.Signals>(parseInt(process.versions.node) < 24 ? ['SIGINT', 'SIGTERM'] : ['SIGINT'])(
  '%s stops work that never yields, and leaves no file',
  async (name) => {
    const { folder, text } = sandbox({ 'p.mjs': pluginThat("writeSync(1, 'busy'); for (;;);"), 'a.fa': MANY, out: 'old' });
    const child = spawn(process.execPath, [CLI, '--plugin', 'p.mjs', 'convert', 'a.fa', '--to', 'p', '-o', 'out'], {
      cwd: folder,
    });
    await once(child.stdout, 'data');
    // The first may come before the thread that hears it has started.
    const pressing = setInterval(() => child.kill(name), 1000);
    const [, signal] = await once(child, 'exit');
    clearInterval(pressing);
    expect([signal, readdirSync(folder), text('out')]).toEqual(['SIGINT', ['a.fa', 'out', 'p.mjs'], 'old']);
  },
  30_000,
);

test('SIGTERM ends a job that waits for input, as SIGTERM', async () => {
  const { folder } = sandbox();
  const child = spawn(process.execPath, [CLI, 'convert', '-o', 'out.fa'], { cwd: folder });
  await new Promise((resolve) => child.stdin.write(MANY, resolve));
  child.kill('SIGTERM');
  expect([(await once(child, 'exit'))[1], readdirSync(folder)]).toEqual(['SIGTERM', []]);
});

test('subseq --keep-names matches a name without its version in each input', () => {
  const { seqio, text } = sandbox({ 'a.fa': '>X1.1\nACGT\n', 'b.fa': '>X1.2\nGGCC\n', 'c.fa': '>X1.1\nAA\n>X1.2\nCC\n' });
  const cut = (...args: string[]) => seqio(['subseq', ...args, '--out-dir', 'x', '--keep-names']);
  expect(cut('a.fa', 'b.fa', 'X1:2-3').status).toBe(0);
  expect([text('x/a.fa'), text('x/b.fa')]).toEqual(['>X1.1\nCG\n', '>X1.2\nGC\n']);
  expect(cut('c.fa', 'X1:1-2').stderr).toContain('could mean');
  expect(cut('a.fa', 'X2:1-2').stderr).toContain('no record has');
});

test.each([
  ['in one step', ['--plugin', 'p.mjs', 'convert', '--to', 'p'], ONE],
  ['while reading', ['convert', '--to', 'genbank'], `>Feature a\n${'1\t5\tgene\n'.repeat(1_000_000)}`],
])(
  'running out of memory %s is limit-exceeded, and leaves no file',
  (_, args, input) => {
    const { seqio, folder } = sandbox({ 'p.mjs': pluginThat('for (const all = []; ; ) all.push([all.length]);') });
    const { status, stderr } = seqio([...args, '-o', 'out'], input, { NODE_OPTIONS: '--max-old-space-size=32' });
    expect([status, readdirSync(folder)]).toEqual([2, ['p.mjs']]);
    expect(stderr).toMatch(/^seqio: .*out of memory.*--max-old-space-size=\d+.*\[limit-exceeded\]\n$/);
  },
  30_000,
);
