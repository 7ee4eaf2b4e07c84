import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sandbox } from './run.js';

const FASTA = '>a\nACGT\n';
const writerOf = (name: string, body = 'output(`${id}=${length}\\n`)') =>
  `{ name: '${name}', createWriter: ({ output }) => ({ write({ id, length }) { ${body} } }) }`;

test.each([
  ['a named export', 'p.mjs', `export const sizes = ${writerOf('sizes')};`],
  ['a default list', 'p.mjs', `export default [${writerOf('sizes')}];`],
  ['CommonJS', 'p.cjs', `Object.assign(module.exports, { sizes: ${writerOf('sizes')} });`],
])('loads a format from %s', (_, file, code) => {
  const { seqio } = sandbox({ [file]: code });
  expect(seqio(['--plugin', file, 'convert', '--to', 'sizes'], FASTA).stdout).toBe('a=4\n');
  expect(seqio(['formats', '--plugin', `./${file}`]).stdout).toMatch(/^sizes +sequences +no +yes/m);
});

test("loads the packages that the project's package.json lists, once each", () => {
  const { seqio, folder } = sandbox({ 'package.json': '{ "seqio": { "plugins": ["sizer"] } }' });
  const home = join(folder, 'node_modules', 'sizer');
  mkdirSync(home, { recursive: true });
  writeFileSync(join(home, 'package.json'), '{ "name": "sizer", "exports": { "import": "./main.mjs" } }');
  writeFileSync(join(home, 'main.mjs'), `export default ${writerOf('sizes')};`);
  expect(seqio(['convert', '--to', 'sizes'], FASTA).stdout).toBe('a=4\n');
  expect(seqio(['--plugin', 'node_modules/sizer', 'convert', '--to', 'sizes'], FASTA).stdout).toBe('a=4\n');
  expect(seqio(['--no-project-plugins', 'convert', '--to', 'sizes'], FASTA).status).toBe(2);
});

test.each([
  [undefined, 'cannot load the plugin p.mjs: no such file or installed package'],
  ['export const = ;', 'cannot load the plugin p.mjs: Unexpected token'],
  ['export const answer = 42;', 'it exports no format'],
  [`export default ${writerOf('Bad Name')};`, 'names are lower-case'],
  [`export default ${writerOf('fq')};`, 'the format name "fq", which a built-in format already has'],
  [`export default ${writerOf('sizes', 'null.x')};`, 'the plugin p.mjs failed in write: TypeError'],
  [`export default { name: 'sizes', createWriter() {} };`, 'expected it to return { write }'],
])('explains the broken plugin %j', (code, message) => {
  const { status, stderr } = sandbox(code ? { 'p.mjs': code } : {}).seqio(
    ['--plugin', 'p.mjs', 'convert', '--to', 'sizes'],
    FASTA,
  );
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).toMatch(/^[^\n]*\[plugin\]\n$/);
});
