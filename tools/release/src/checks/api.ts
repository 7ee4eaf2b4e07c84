import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Checks, ROOT, scratchFile } from '../../../peers/src/support.js';
import { apiReports } from '../api-report.js';
import { cliReport } from '../cli-report.js';
import { runIn, tool } from '../outside.js';

const reports = apiReports();

export const checks: Checks = {
  'the public API is as api/ records it'() {
    const texts = new Map([...reports].map(([file, { text }]) => [file, text])).set('cli.txt', cliReport());
    const recorded = new Map(readdirSync(join(ROOT, 'api')).map((file) => [file, readFileSync(join(ROOT, 'api', file), 'utf8')]));
    const changed = [...new Set([...texts.keys(), ...recorded.keys()])].filter((file) => texts.get(file) !== recorded.get(file));
    assert(changed.length === 0, `${changed.join(', ')} changed; if that is meant, and breaks no program, run "npm run api"`);
  },

  'every export has a doc comment': () =>
    assert.deepEqual(
      [...reports.values()].flatMap(({ undocumented }) => undocumented),
      [],
    ),

  'TypeDoc builds the reference'() {
    runIn(ROOT, tool('tsx'), ['tools/release/src/write-reference.ts', scratchFile('reference')]);
    assert(readdirSync(scratchFile('reference/classes')).some((page) => page.includes('SeqRecord')));
  },
};
