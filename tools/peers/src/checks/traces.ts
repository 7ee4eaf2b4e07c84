import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type OptionValues, type SeqRecord, trimByQuality } from '@seq/core';
import { BASES, joinBytes, packIntegers, perBase } from '@seq/core/toolkit';
import { parse, serialize } from '@seq/seqio';
import { type Checks, dataFile, PYTHON, ROOT, run, scratchFile, script } from '../support.js';

const load = (path: string): SeqRecord => parse(readFileSync(path), { source: path })[0]!;
const real = (name: string): SeqRecord => load(dataFile(`trace/${name}`));

/** Reads from each format, edited ones, and one whose trace must be made up. */
function reads(): SeqRecord[] {
  const example = load(join(ROOT, 'examples', 'read.ab1'));
  const files = ['biopython_3730.ab1', 'bioperl_chad100.scf', 'jillion_GBKAK82TF.ztr', 'bioperlext_readtest.ctf'].map(real);
  const clipped = example.with({ trace: example.trace!.with({ clip: { start: 20, end: 280 } }) });
  return [clipped, ...files, trimByQuality(files[0]!).reverseComplement()];
}

const written = (record: SeqRecord, format: string, formatOptions?: OptionValues): string =>
  scratchFile(`read.${format}`, serialize([record], { format, formatOptions }));

function factsOf({ id, residues, quality, trace }: SeqRecord): Record<string, unknown> {
  const cutoffs = [(trace!.clip?.start ?? 1) - 1, (trace!.clip?.end ?? residues.length) + 1];
  return { id, residues, quality: [...quality!], peaks: [...trace!.peaks], cutoffs, ...perBase((base) => [...trace![base]]) };
}

function expectFacts(found: Record<string, unknown>, record: SeqRecord, keys: readonly string[]): void {
  const facts = factsOf(record);
  for (const key of keys) assert.deepEqual(found[key], facts[key], `${key} of ${record.id}`);
}

function traceDump(path: string): Record<string, unknown> {
  const sections = run('trace_dump', [path]).split(/^\[(\w+)\]\n/m);
  const rows = (name: string): string[][] =>
    (sections.includes(name) ? sections[sections.indexOf(name) + 1]! : '')
      .split('\n')
      .filter(Boolean)
      .map((line) => line.split(/\s+/));
  const calls = rows('Bases');
  const scoreOf = ([call, , ...scores]: string[]): number => Number(scores.slice(0, 4).at('ACGT'.indexOf(call!.toUpperCase())));
  return {
    residues: calls.map(([call]) => call).join(''),
    quality: calls.map(scoreOf),
    peaks: calls.map(([, peak]) => Number(peak)),
    cutoffs: rows('Header').flatMap(([value, , name]) => (name?.endsWith('Cutoff') ? [Number(value)] : [])),
    ...perBase((base) => rows(`${base}_Trace`).map(([sample]) => Number(sample))),
  };
}

const CALLS = ['residues', 'quality'];
const TRACE = [...CALLS, 'peaks', ...BASES];

function staden(format: string, keys: readonly string[], options?: OptionValues): void {
  for (const record of reads()) expectFacts(traceDump(written(record, format, options)), record, keys);
}

function biopython(format: string, keys: readonly string[]): void {
  for (const record of reads())
    expectFacts(JSON.parse(run(PYTHON, [script('read-trace.py'), written(record, format), format])), record, ['id', ...keys]);
}

export const checks: Checks = {
  'io_lib reads our SCF 2': () => staden('scf', [...TRACE, 'cutoffs'], { version: 2 }),
  'io_lib reads our SCF 3': () => staden('scf', [...TRACE, 'cutoffs'], { version: 3 }),
  'io_lib reads our ZTR': () => staden('ztr', [...TRACE, 'cutoffs']),
  'io_lib reads our EXP': () => staden('exp', CALLS),
  'io_lib reads the samples of our AB1': () => staden('abi', ['peaks', ...BASES]),
  'Biopython reads our AB1': () => biopython('abi', TRACE),
  'Biopython reads our PHD': () => biopython('phd', [...CALLS, 'peaks']),

  'io_lib reads the clip points of our EXP, and the negative samples of our ZTR'() {
    const [record] = reads() as [SeqRecord];
    expectFacts(traceDump(written(record, 'exp')), record, ['cutoffs']);
    const lowered = record.with({ trace: record.trace!.with({ A: record.trace!.A.map((sample) => sample - 50) }) });
    expectFacts(traceDump(written(lowered, 'ztr')), lowered, BASES);
  },

  'io_lib and BioPerl read a trace that we made up'() {
    const record = reads()[0]!.with({ trace: undefined });
    const path = written(record, 'scf');
    expectFacts(traceDump(path), load(path), TRACE);
    const program = 'print Bio::SeqIO->new(-file => $ARGV[0], -format => "scf")->next_seq->seq';
    assert.equal(run('perl', ['-MBio::SeqIO', '-e', program, path]).toUpperCase(), record.residues);
  },

  'we read the SCF that BioPerl writes'() {
    const source = dataFile('trace/bioperl_chad100.scf');
    for (const version of ['2', '3']) {
      const path = scratchFile('bioperl.scf');
      const program = `my $read = Bio::SeqIO->new(-file => $ARGV[0], -format => "scf")->next_seq;
        Bio::SeqIO->new(-file => ">$ARGV[1]", -format => "scf")->write_seq(-target => $read, -version => $ARGV[2])`;
      run('perl', ['-MBio::SeqIO', '-e', program, source, path, version]);
      expectFacts(traceDump(path), load(path), ['residues', 'peaks', ...BASES]);
    }
  },

  'the CTF file holds the same read as its SCF': () =>
    expectFacts(factsOf(real('bioperlext_readtest.ctf')), real('bioperlext_readtestref.scf'), ['id', ...TRACE]),

  "we undo each of io_lib's ZTR encodings"() {
    type Vectors = { calls: string; codes: string; cases: Record<string, { raw: string; encoded: string }> };
    const { calls, codes, cases } = JSON.parse(run(PYTHON, [script('ztr-encodings.py'), '3000'])) as Vectors;
    const chunk = (type: string, hex: string): Uint8Array =>
      joinBytes([type, packIntegers([0, hex.length / 2], 4), Buffer.from(hex, 'hex')]);
    const start = joinBytes([Buffer.from('ae5a54520d0a1a0a0103', 'hex'), chunk('HUFF', codes), chunk('BASE', `00${calls}`)]);
    assert.equal(Object.keys(cases).length, 20);
    for (const [name, { raw, encoded }] of Object.entries(cases)) {
      const { data } = parse(joinBytes([start, chunk('tEST', encoded)]))[0]!.trace!.chunks![0]!;
      assert.equal(`00${Buffer.from(data).toString('hex')}`, raw, name);
    }
  },

  'seqtk trims to the same stretch'() {
    for (const record of reads().slice(0, 4)) {
      const theirs = parse(run('seqtk', ['trimfq', written(record, 'fastq')]))[0]!;
      assert.equal(trimByQuality(record).residues, theirs.residues, record.id);
    }
  },
};
