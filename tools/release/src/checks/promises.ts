// Holds today's packages to every release. What a release stored is opened by each package's own stored.test.ts.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Checks } from '../../../peers/src/support.js';
import { cliReport } from '../cli-report.js';
import { appChecks } from '../example-apps.js';
import { pluginChecks } from '../example-plugin.js';
import { commandFacts, writeApiAssertions } from '../kept-api.js';
import { compile, fullProject } from '../outside.js';
import { checkOut, RELEASES } from '../released.js';
import { sampleChecks } from '../samples.js';

/** What changed because the release's result was wrong. Each name and value is still accepted. */
const CORRECTED = [
  // The original calls are still read by default, now with a warning if they were edited.
  'format abi calls="original"',
  // These suffixes name formats of their own, with rules for case and dots.
  'format fasta-aligned .a2m',
  'format fasta-aligned .a3m',
  // Sequential rows are no longer wrapped, since IQ-TREE scrambled them.
  'format phylip lineWidth=50',
];

function checksOf(commit: string): Checks {
  const tree = checkOut(commit);
  const pages = readdirSync(tree, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.md'));
  return {
    'every export is there, and can be used as it could': () =>
      compile(fullProject(), writeApiAssertions(join(tree, 'api'), fullProject())),

    'every command, flag, format and option is there'() {
      const today = new Set(commandFacts(cliReport()));
      const released = commandFacts(readFileSync(join(tree, 'api', 'cli.txt'), 'utf8'));
      assert.deepEqual(
        released.filter((fact) => !today.has(fact) && !CORRECTED.includes(fact)),
        [],
      );
    },

    ...sampleChecks(tree, pages),
    ...appChecks(join(tree, 'examples')),
    ...pluginChecks(join(tree, 'examples'), commit),
  };
}

export const checks: Checks = Object.fromEntries(
  RELEASES.flatMap((commit) => Object.entries(checksOf(commit)).map(([name, check]) => [`${commit}: ${name}`, check])),
);
