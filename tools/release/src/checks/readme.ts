import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Checks, ROOT, scratchFile } from '../../../peers/src/support.js';
import { newProject, runIn, tarball } from '../outside.js';
import { libraries, publishedPackages } from '../packages.js';

const README = readFileSync(join(ROOT, 'README.md'), 'utf8');

/** Our packages that one depends on, however indirectly, without core and without their scope. */
function needs(name: string): string[] {
  const { dependencies = {} } = libraries().find((manifest) => manifest.name === `@seq/${name}`)!;
  const direct = Object.keys(dependencies).flatMap((other) => /^@seq\/(?!core$)(.*)/.exec(other)?.[1] ?? []);
  return [...new Set([...direct, ...direct.flatMap(needs)])].sort();
}

export const checks: Checks = {
  "the README's commands install from tarballs"() {
    const clone = scratchFile('clone');
    mkdirSync(join(clone, 'tarballs'), { recursive: true });
    for (const { name } of publishedPackages()) copyFileSync(tarball(name), join(clone, 'tarballs', basename(tarball(name))));
    const commands = Array.from(README.matchAll(/`(npm install [^`]*\.tgz)`/g), ([, command]) => command!);
    assert.equal(commands.length, 3);
    commands.forEach((command, index) => {
      const folder = newProject(`readme-${index}`, []);
      const proof = command.includes('--global') ? 'global/bin/seqio formats' : `node -e 'require("@seq/seqio-fasta")'`;
      const settings = `export SEQ="$0" npm_config_prefer_offline=true npm_config_audit=false`;
      runIn(folder, 'bash', ['-ec', `${settings}; ${command.replace('--global', '--global --prefix global')}; ${proof}`, clone]);
    });
  },

  'the README says which packages each one needs'() {
    const [table = ''] = README.split('| Package | Also needs |\n| --- | --- |\n')[1]!.split('\n\n');
    const stated = table.split('\n').flatMap((row) => {
      const [, names = '', needed = ''] = row.split('|').map((cell) => cell.trim());
      return names.split(', ').map((name) => [name, needed.split(', ')]);
    });
    const actual = libraries()
      .map(({ name }) => name.slice('@seq/'.length))
      .filter((name) => name !== 'seqio' && needs(name).length > 0)
      .map((name) => [name, needs(name)]);
    assert.deepEqual(Object.fromEntries(stated), Object.fromEntries(actual));
  },
};
