import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, sandbox } from './run.js';

test('saved bytecode is not used after an edit of the same length', () => {
  const { folder, text } = sandbox();
  cpSync(dirname(CLI), folder, { recursive: true });
  writeFileSync(join(folder, 'main.js'), text('main.js').replace('Read, convert, edit', 'READ, CONVERT, EDIT'));
  expect(String(execFileSync(process.execPath, [join(folder, 'seqio.js'), '--help']))).toContain('READ, CONVERT, EDIT');
});

test('the licences of what is bundled come with it', () => {
  const notices = readFileSync(join(dirname(CLI), 'THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of [
    'commander',
    'fflate',
    'saxes',
    'cli-progress',
    'string-width',
    'zstddec',
    'xz-decompress',
    'unbzip2-stream',
  ])
    expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
  expect(notices).toContain('Permission is hereby granted');
});
