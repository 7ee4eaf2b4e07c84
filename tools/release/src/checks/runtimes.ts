import assert from 'node:assert/strict';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type Checks, ROOT } from '../../../peers/src/support.js';
import { fullProject, newProject, put, runIn } from '../outside.js';

const MEMBERS = Buffer.concat(['@a\nAC\n+\n!I\n@b\nG', 'G\n+\nII\n', '@c\nTT\n+\nII\n'].map((part) => gzipSync(part)));

// Some runtimes' own gunzip stops after the first member, so both ways of reading are tried.
const SMOKE_TEST = `
import { writeFileSync } from 'node:fs';
import { isSimdActive } from '@seq/core/kernel';
import { read } from '@seq/seqio';
import { readFile, writeFile } from '@seq/seqio/node';
const members = Uint8Array.from(${JSON.stringify([...MEMBERS])});
writeFileSync('members.gz', members);
for (const reader of [read(new Blob([members])), readFile('members.gz')]) console.log((await reader.toArray()).map(({ residues }) => residues).join());
await writeFile('plasmid.embl.gz', readFile(${JSON.stringify(join(ROOT, 'examples', 'plasmid.gb'))}));
const [plasmid] = await readFile('plasmid.embl.gz').toArray();
console.log(plasmid.circular && plasmid.features.length > 0, isSimdActive());
console.log((await read(Uint8Array.of(62, 0x80, 65, 0x93, 65, 0xe9, 10, 65)).read()).id);
`;

let runtimes: string | undefined;

function smokeTest(name: string, ...args: string[]): void {
  runtimes ??= newProject('runtimes', ['bun@1.4', 'deno@2.9']);
  const output = runIn(fullProject(), join(runtimes, 'node_modules', '.bin', name), [
    ...args,
    put(fullProject(), 'smoke.mjs', SMOKE_TEST),
  ]);
  assert.equal(output, 'AC,GG,TT\nAC,GG,TT\ntrue true\n€A“Aé\n');
}

export const checks: Checks = {
  'the smoke test passes under Bun': () => smokeTest('bun', '--no-install'),
  'the smoke test passes under Deno': () =>
    smokeTest('deno', 'run', '--allow-read', '--allow-write', '--allow-sys=uid,gid', '--no-lock'),
};
