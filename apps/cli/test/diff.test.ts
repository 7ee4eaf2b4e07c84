import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, sandbox } from './run.js';

const example = (name: string) => readFileSync(new URL(`../../../examples/${name}`, import.meta.url), 'utf8');
const [OLD, NEW] = [example('plasmid.gb'), example('plasmid-v2.gb')];
const plasmids = (more: Record<string, string> = {}) => sandbox({ 'old.gb': OLD, 'new.gb': NEW, ...more });
const statuses = (json: string): string[] => JSON.parse(json).records[0].features.map(({ status }: { status: string }) => status);

describe('seqio diff', () => {
  test('reports the example in a few lines, with status 1', () => {
    const { status, stdout, stderr } = plasmids().seqio(['diff', 'old.gb', '-'], NEW);
    expect([status, stderr]).toEqual([1, '']);
    const lines = [
      '1 substitution, 1 insertion',
      '4 changed, 1 gained, 7 shifted',
      'amino-acid change (H71R)',
      '/gene: repC → repA',
      '+ protein_bind',
    ];
    for (const line of lines) expect(stdout).toContain(line);
  });

  test('a record against itself has status 0', () => {
    expect(plasmids().seqio(['diff', 'old.gb', 'old.gb'])).toMatchObject({
      status: 0,
      stdout: '--- old.gb\n+++ old.gb\nNo differences.\n',
    });
  });

  test('a record against its EMBL conversion has no changed features', () => {
    const { seqio } = plasmids();
    seqio(['convert', 'old.gb', '-o', 'old.embl.gz']);
    const { status, stdout } = seqio(['diff', 'old.gb', 'old.embl.gz', '--ignore-header', '--all', '--format', 'json']);
    expect([status, statuses(stdout)]).toEqual([0, Array(15).fill('unchanged')]);
  });

  test('a record that was turned and flipped has only shifted features', () => {
    const { seqio } = plasmids();
    const moved = seqio(['revcom'], seqio(['rotate', 'old.gb', '--origin', '1100']).stdout).stdout;
    const { stdout } = seqio(['diff', 'old.gb', '-', '--format', 'json'], moved);
    expect(JSON.parse(stdout).records[0].sequence).toMatchObject({ edits: [], origin: 1100, reversed: true });
    expect(statuses(stdout)).toEqual(Array(14).fill('shifted'));
  });

  test('against FASTA, features are not compared, and the report says what the edits do to them', () => {
    const { seqio } = plasmids();
    const [same, edited] = ['old.gb', 'new.gb'].map((name) => seqio(['convert', name, '--to', 'fasta']).stdout);
    expect(seqio(['diff', 'old.gb', '-'], same)).toMatchObject({ status: 0, stdout: expect.stringContaining('Not compared') });
    const { status, stdout } = seqio(['diff', 'old.gb', '-'], edited);
    expect([status, /Features +not compared[^]*\(H71R\)/.test(stdout), stdout.includes('lost')]).toEqual([1, true, false]);
  });

  test('--circular finds a moved origin in FASTA', () => {
    const { seqio } = sandbox({ 'a.fa': '>p\nGATTACAGGCCTTAAGCGCGATATCC\n', 'b.fa': '>p\nTTAAGCGCGATATCCGATTACAGGCC\n' });
    expect(seqio(['diff', 'a.fa', 'b.fa', '--circular']).stdout).toContain('origin moved (old position 1 is now 16)');
  });

  test('--type and --ignore-qualifier filter, and a type that is nowhere gets a warning', () => {
    const args = [
      'diff',
      'old.gb',
      'new.gb',
      '--format',
      'json',
      '--type',
      'CDS,cds',
      '--ignore-qualifier',
      'note',
      '--ignore-qualifier',
      'gene',
    ];
    const { stdout, stderr } = plasmids().seqio(args);
    expect(statuses(stdout)).toEqual(['changed', 'shifted', 'shifted', 'shifted']);
    expect(stderr).toContain('neither side has a feature of the type "cds"');
  });

  test('--verbose lists shifted features and match rules', () => {
    expect(plasmids().seqio(['diff', 'old.gb', 'new.gb', '--verbose']).stdout).toContain(
      '> intron nucB (PEX_0010)  1212..1331  matched by identity',
    );
  });

  test('the suffix of -o chooses the report, and a file is never coloured unasked', () => {
    const { seqio, text } = plasmids();
    const starts = ['d.html', 'd.tsv', 'd.json', 'd.txt'].map((name) => {
      seqio(['diff', 'old.gb', 'new.gb', '-o', name], '', { FORCE_COLOR: '1' });
      return text(name).slice(0, 10);
    });
    expect(starts).toEqual(['<!doctype ', 'old_record', '{"formatVe', '--- old.gb']);
    expect(seqio(['diff', 'old.gb', 'new.gb', '--color', 'always']).stdout).toContain('\x1b[32m');
  });

  test.each([
    [['old.gb'], 'expected two files'],
    [['-', '-'], 'only one side'],
    [['old.gb', 'missing.gb'], 'missing.gb'],
    [['old.gb', 'cut.gb'], 'cut.gb, line'],
    [['--git', 'old.gb', 'new.gb'], 'the 7 arguments'],
  ])('%j is trouble: status 2 and no report', (args, message) => {
    const { status, stdout, stderr } = plasmids({ 'cut.gb': NEW.slice(0, 2000) }).seqio(['diff', ...args]);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(message);
  });
});

test('as a git diff driver, it shows changed, added, deleted, renamed and broken files', { timeout: 60_000 }, () => {
  const other = (name: string) => `LOCUS       ${name} 8 bp DNA linear\nORIGIN\n        1 acgtacgt\n//\n`;
  const { folder } = sandbox({
    '.gitattributes': '*.gb diff=seqio\n',
    '-my plasmid.gb': OLD,
    'gone.gb': other('gone'),
    'cut.gb': other('cut'),
  });
  function git(...args: string[]) {
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'));
    const env = { ...Object.fromEntries(inherited), GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1', FORCE_COLOR: '' };
    const identity = ['-c', 'user.name=Example', '-c', 'user.email=test@example.org'];
    const { status, stdout, stderr } = spawnSync('git', [...identity, ...args], { cwd: folder, env, encoding: 'utf8' });
    expect(status, stderr).toBe(0);
    return stdout;
  }
  git('init');
  git('config', 'diff.seqio.command', `"${process.execPath}" "${CLI}" diff --git --`);
  git('add', '.');
  git('commit', '-m', 'First version');
  writeFileSync(join(folder, '-my plasmid.gb'), NEW);
  expect(git('diff')).toMatch(/^--- a\/-my plasmid.gb\n\+\+\+ b\/-my plasmid.gb\n[^]*H71R/);

  git('mv', '--', '-my plasmid.gb', 'renamed.gb');
  rmSync(join(folder, 'gone.gb'));
  writeFileSync(join(folder, 'added.gb'), other('added'));
  writeFileSync(join(folder, 'cut.gb'), other('cut').slice(0, -6));
  git('add', '--all');
  const shown = git('diff', '--cached');
  expect(shown).toMatch(/--- \/dev\/null\n\+\+\+ b\/added.gb\n[^]*Gained record added/);
  expect(shown).toMatch(/--- a\/gone.gb\n\+\+\+ \/dev\/null\n[^]*Lost record gone/);
  expect(shown).toMatch(/--- a\/-my plasmid.gb\n\+\+\+ b\/renamed.gb\n[^]*H71R/);
  expect(shown).toContain('Not compared: b/cut.gb, line');
});
