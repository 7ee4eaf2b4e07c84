import { spawnSync } from 'node:child_process';
import { chownSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, sandbox } from './run.js';

const FASTA = '>a\nACGT\n';
const PLUGIN = `import { writeFileSync } from 'node:fs';
writeFileSync('ran', '');
export default { name: 'sizes', suffixes: ['.sizes'], createWriter: ({ output }) => ({ write: ({ length }) => output('size ' + length) }) };`;

function project(manifest = '{ "seqio": { "plugins": ["./p.mjs"] } }') {
  const box = sandbox({ 'package.json': manifest, 'p.mjs': PLUGIN, 'a.fa': FASTA, 'a.odd': FASTA, plain: FASTA });
  const env = { XDG_CONFIG_HOME: join(box.folder, 'config') };
  return {
    ...box,
    env,
    run: (line: string) => box.seqio(line.split(' '), FASTA, env),
    hasRun: () => existsSync(join(box.folder, 'ran')),
  };
}

const WITHOUT_NEED = [
  'stats a.fa plain -',
  'convert a.odd --from fasta --to genbank -o b.odd',
  'diff a.fa a.fa -o report.html',
  'diff --git -- a.odd a.odd 0 0 a.odd 0 0',
  'completion bash',
];

test("a job that needs no plugin neither runs the project's nor minds a broken package.json", () => {
  const [sound, broken] = [project(), project('{ "a": 1,')];
  for (const line of WITHOUT_NEED)
    for (const { run } of [sound, broken]) expect([line, run(line)]).toMatchObject([line, { status: 0, stderr: '' }]);
  expect(sound.hasRun()).toBe(false);
  expect(broken.run('stats a.odd')).toMatchObject({ status: 0, stderr: expect.stringContaining('cannot look for plugins') });
  expect(broken.run('convert --to sizes')).toMatchObject({ status: 2, stderr: expect.stringContaining('[plugin]') });
});

test.each(['convert -q --to sizes', 'convert -o b.sizes', 'stats a.odd', 'formats'])(
  'a script is told that "%s" loads them',
  (line) => {
    const { run, hasRun } = project();
    expect([run(line), hasRun()]).toMatchObject([{ status: 0, stderr: expect.stringContaining('lists: ./p.mjs') }, true]);
  },
);

// Only root can give a file away.
test.runIf(process.getuid?.() === 0)("another user's package.json is not obeyed", () => {
  const { run, hasRun, folder } = project();
  chownSync(join(folder, 'package.json'), 1234, 1234);
  expect([run('convert --to sizes'), hasRun()]).toMatchObject([
    { status: 2, stderr: expect.stringContaining('another user') },
    false,
  ]);
});

// util-linux's script gives the command a terminal.
test.runIf(process.platform === 'linux').each([
  ['y', true],
  ['', false],
])('on a terminal, the answer %j is asked for once', (answer, isLoaded) => {
  const { folder, env, hasRun, run } = project();
  const onTerminal = (input: string) =>
    spawnSync('script', ['-qec', '"$NODE" "$CLI" convert a.fa --to sizes', '/dev/null'], {
      cwd: folder,
      input,
      encoding: 'utf8',
      env: { ...process.env, ...env, NODE: process.execPath, CLI },
    }).stdout;
  expect(onTerminal(`${answer}\n`)).toContain('[y/N]');
  const again = onTerminal('');
  expect([again.includes('[y/N]'), again.includes('size 4')]).toEqual([false, isLoaded]);
  expect([run('convert --to sizes').status === 0, hasRun()]).toEqual([isLoaded, isLoaded]);
});

test.each([
  ['its name', "name: 'bed', suffixes: ['.bed']", 'a.bed'],
  ['its suffix', "name: 'sites', suffixes: ['.bed']", 'a.bed'],
  ['files that look like its own', "name: 'sites', suffixes: ['.sites']", 'a.sites'],
])('a format that was built in later leaves a plugin %s', (_, names, file) => {
  const plugin = `export default { ${names}, createParser: ({ emit }) => ({ push() {}, end: () => emit('ours') }),
    createWriter: ({ output }) => ({ write: output }) };`;
  const { seqio } = sandbox({ 'p.mjs': plugin, [file]: 'chr1\t0\t5\tsite\n' });
  expect(seqio(['--plugin', 'p.mjs', 'convert', file]).stdout).toBe('ours');
});

test.each(['convert a.fa --to bed', 'convert a.bed --to fasta', 'convert a.fa -o b.pileup'])(
  'only a project whose plugin has that name or suffix is loaded for "%s"',
  (line) => {
    const other = project();
    writeFileSync(join(other.folder, 'a.bed'), 'chr1\t0\t5\n');
    other.run(line);
    expect(other.hasRun()).toBe(false);
    const format = `export default { name: 'bed', suffixes: ['.bed', '.pileup'],
      createParser: () => { throw new Error('ours'); }, createWriter: () => { throw new Error('ours'); } };`;
    writeFileSync(join(other.folder, 'format.mjs'), format);
    writeFileSync(join(other.folder, 'p.mjs'), "export { default } from './format.mjs';");
    expect(other.run(line).stderr).toMatch(/loading the plugins.*Error: ours/s);
  },
);

test('a plugin that lists no suffix writes a file named after it', () => {
  const plugin =
    "export default { name: 'sam', createWriter: ({ output }) => ({ write: () => output('ours') }), createParser: ({ emit }) => ({ push() {}, end: () => emit('x') }) };";
  const { seqio, text } = sandbox({ 'p.mjs': plugin });
  seqio(['--plugin', 'p.mjs', 'convert', '--from', 'sam', '-o', 'b.sam'], 'x');
  expect(text('b.sam')).toBe('ours');
});
