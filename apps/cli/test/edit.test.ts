import { describe, expect, it } from 'vitest';
import { sandbox } from './run.js';

const cds = (location: string, gene: string, translation: string) => ({
  type: 'CDS',
  location,
  qualifiers: [
    ['gene', gene],
    ['translation', translation],
  ],
});
const plasmid = {
  id: 'p',
  circular: true,
  residues: 'CCATGAAATAAGGTTACCACATAC',
  features: [cds('3..11', 'one', 'MK'), cds('complement(14..22)', 'two', 'MW')],
};
const files = {
  'p.jsonl': `${JSON.stringify(plasmid)}\n`,
  'a.fa': '>a\tfirst\nATGGCCTAAG\n>b second\nGGAUCC\n',
  'mixed.fa': '>a\nAAC\n>pep\nMEEL\n',
};

const seqio = (line: string, more = {}) => sandbox({ ...files, ...more }).seqio(line.split(' '));
const output = (line: string, more = {}) => {
  const { status, stdout, stderr } = seqio(line, more);
  expect(status, stderr).toBe(0);
  return stdout;
};
const locations = (line: string) => JSON.parse(output(line)).features.map(({ location }) => location);

describe('the editing commands', () => {
  it('revcom flips FASTA, FASTQ and features', () => {
    expect(output('revcom a.fa')).toBe('>a\tfirst\nCTTAGGCCAT\n>b second\nGGAUCC\n');
    expect(output('revcom r.fq', { 'r.fq': '@r\nAAC\n+\n!5I\n' })).toBe('@r\nGTT\n+\nI5!\n');
    expect(locations('revcom p.jsonl')).toEqual(['complement(14..22)', '3..11']);
    expect(seqio('revcom mixed.fa --skip-invalid')).toMatchObject({
      status: 0,
      stdout: '>a\nGTT\n',
      stderr: expect.stringContaining('skipped 1'),
    });
  });

  it('subseq takes regions as flags or arguments', () => {
    expect(output('subseq a.fa -r 2-4')).toBe('>a\tfirst\nTGG\n>b second\nGAU\n');
    expect(output('subseq a.fa b:5- a:1-2')).toBe('>a:1-2\tfirst\nAT\n>b:5-6 second\nCC\n');
    expect(locations('subseq p.jsonl -r 20-5')).toEqual(['8..>10', 'complement(<1..3)']);
  });

  it('rotate goes to a position, gene or motif', () => {
    expect(locations('rotate p.jsonl --origin 6')).toEqual(['join(22..24,1..6)', 'complement(9..17)']);
    expect(output('rotate p.jsonl --gene two --orient --to fasta')).toMatch(/^>p\nATGTGGTAA/);
    expect(output('rotate a.fa --motif CC --orient')).toMatch(/\nCC.*\n.*\nCC/);
  });

  it('translate takes frames and a table', () => {
    expect(output('translate a.fa --table 6')).toBe('>a\tfirst\nMAQ\n>b second\nGS\n');
    expect(output('translate a.fa --frame 2,-1')).toMatch(/^>a-1F\tfirst\nWPK\n>a-0R\tfirst\nLRP\n/);
    expect(output('translate p.jsonl --orf')).toBe('>p\nMK*\n');
  });

  it('extract writes genes, flanks and proteins', () => {
    expect(output('extract p.jsonl --translate --qualifier gene=two')).toBe(
      '>two [gene=two] [type=CDS] [record=p] [location=complement(14..22)]\nMW\n',
    );
    expect(output('extract p.jsonl --type CDS --flank 1')).toContain('[upstream=1] [downstream=1]\nCATGAAATAAG\n');
    const split = { 's.jsonl': JSON.stringify({ ...plasmid, features: [cds('join(3..5,a:4..9)', 'x', 'MA')] }) };
    expect(output('extract s.jsonl --translate --remote a.fa', split)).toMatch(/\nMA\n$/);
    expect(seqio('extract s.jsonl --translate', split)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('[remote-location]'),
    });
  });

  it('concat joins the records of every file', () => {
    expect(locations('concat a.fa p.jsonl --to jsonl')).toEqual(['19..27', 'complement(30..38)']);
    expect(JSON.parse(output('concat a.fa --id both --circular --to jsonl'))).toMatchObject({
      id: 'both',
      circular: true,
      length: 16,
    });
  });

  it('mutate changes the named record, and says what it recomputed', () => {
    expect(output('mutate a.fa --id a -m A1C,2_3del -m 0_1insTT')).toBe('>a\tfirst\nTTCGCCTAAG\n>b second\nGGAUCC\n');
    expect(seqio('mutate p.jsonl -m A6G')).toMatchObject({
      stdout: expect.stringContaining('"ME"'),
      stderr: expect.stringMatching(/p\.jsonl.*recomputed for CDS "one"/),
    });
  });

  it('evolve reports its mutations, and a seed that repeats them', () => {
    const { seqio: run, text } = sandbox(files);
    const first = run(['evolve', 'a.fa', '--similarity', '50', '--report', 'r.tsv']);
    expect(text('r.tsv')).toMatch(/^record\tposition\tfrom\tto\tkind\n(a\t.*\n){5}(b\t.*\n){3}$/);
    expect(run(['evolve', 'a.fa', '--similarity', '50', '--seed', /--seed (\d+)/.exec(first.stderr)[1]]).stdout).toBe(
      first.stdout,
    );
  });

  it('orfs lists or annotates', () => {
    expect(output('orfs p.jsonl --min-length 9 --translate')).toMatch(/^>p_ORF1 .*location=3\.\.11\]\nMK\n>p_ORF2 .*\nMGMW\n/);
    expect(locations('orfs p.jsonl --min-length 9 --annotate').slice(2, 4)).toEqual(['3..11', 'complement(join(14..24,1..4))']);
  });

  it('grep keeps records, lists positions, and exits 1 for none', () => {
    expect(output('grep a.fa --id-file ids', { ids: '\ufeff>b second\r\n' })).toBe('>b second\nGGAUCC\n');
    expect(output('grep a.fa --description SECOND -v')).toBe('>a\tfirst\nATGGCCTAAG\n');
    expect(output('grep a.fa --motif TTAG --positions')).toBe(
      'record\tmotif\tstrand\tstart\tend\tresidues\na\tTTAG\t-\t6\t9\tTTAG\n',
    );
    expect(seqio('grep a.fa --id c')).toMatchObject({ status: 1, stdout: '' });
  });

  it('validate reports a wrong /translation', () => {
    expect(output('validate p.jsonl')).toContain('0 warnings');
    const wrong = { 'w.jsonl': JSON.stringify({ ...plasmid, features: [cds('3..11', 'one', 'MR')] }) };
    expect(seqio('validate w.jsonl', wrong)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('CDS "one": /translation has R at residue 2'),
    });
  });

  it.each([
    ['subseq a.fa -r 5-8', /a\.fa, record "b": 5\.\.8 is not within 1\.\.6 \[out-of-range\]/],
    ['subseq a.fa -r 5-2', /the start 5 is after the end 2/],
    ['subseq a.fa -r c:1-2', /"c" \[not-found\]/],
    ['revcom mixed.fa', /mixed\.fa, record "pep".*\[wrong-alphabet\]/],
    ['translate a.fa --table 7', /found 7 \[invalid-argument\]/],
    ['rotate empty.jsonl --origin 5', /\[no-residues\]/],
    ['rotate p.jsonl', /--origin/],
    ['mutate a.fa -m C1G', /expected "C" at position 1, found "A"/],
  ])('%s is refused, and leaves no file', (line, message) => {
    const { seqio: run, text } = sandbox({ ...files, 'empty.jsonl': '{"id":"e","residues":"","length":9,"circular":true}\n' });
    expect(run([...line.split(' '), '-o', 'out'])).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(() => text('out')).toThrow(/ENOENT/);
  });
});
