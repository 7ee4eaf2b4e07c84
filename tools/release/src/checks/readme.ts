import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Checks, ROOT } from '../../../peers/src/support.js';
import { newProject, runIn, tool } from '../outside.js';

const README = readFileSync(join(ROOT, 'README.md'), 'utf8');
const SETTINGS = 'export SEQ="$0" npm_config_prefer_offline=true npm_config_audit=false; PNPM="$1"; pnpm() { "$PNPM" "$@"; }';

/** Runs an install command that the README gives, in a new project, and then a command that needs what it installed. */
function install(project: string, command: string, proof: string): void {
  assert(README.includes(command), `the README does not say "${command}"`);
  const script = `${SETTINGS}; ${command.replace('--global', '--global --prefix global')}; ${proof}`;
  runIn(newProject(project, []), 'bash', ['-ec', script, ROOT, tool('pnpm')]);
}

function pack(...names: string[]): void {
  assert(README.includes(`npm run tarballs -- ${names.join(' ')}`), `the README does not pack ${names.join(' ')}`);
  runIn(ROOT, 'npm', ['run', 'tarballs', '--', ...names]);
}

function installsWithBoth(label: string, proof: string): void {
  install(`${label}-npm`, 'npm install $SEQ/tarballs/*.tgz', proof);
  install(`${label}-pnpm`, 'pnpm add $SEQ/tarballs/*.tgz', proof);
}

export const checks: Checks = {
  'a format installs with all that it needs and no more, by npm and by pnpm'() {
    pack('seqio-genbank');
    installsWithBoth(
      'format',
      `node -e 'require("@seq/core"), require("@seq/seqio-genbank")'; [ $(ls node_modules/@seq | wc -l) = 3 ]`,
    );
  },

  'the collections install, by npm and by pnpm'() {
    pack('seqio', 'alignio');
    installsWithBoth('collections', `node -e 'require("@seq/seqio/node"), require("@seq/alignio")'`);
  },

  'the command installs globally'() {
    pack('cli');
    install('command-global', 'npm install --global $SEQ/tarballs/seq-cli.tgz', 'global/bin/seqio formats');
  },
};
