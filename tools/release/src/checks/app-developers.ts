// The packed packages, as a developer of a web app meets them.
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Checks, ROOT, scratchFile } from '../../../peers/src/support.js';
import { newProject, npmInstall, runIn, tarball } from '../outside.js';

const EXAMPLES = join(ROOT, 'examples');

export const checks: Checks = {
  "the React app passes strict TypeScript, with SeqViz's own types, and builds"() {
    const app = scratchFile('react-plasmid');
    cpSync(join(EXAMPLES, 'react-plasmid'), app, { recursive: true });
    const { dependencies } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8')) as { dependencies: object };
    npmInstall(
      app,
      ...Object.keys(dependencies)
        .filter((name) => name.startsWith('@seq/'))
        .map(tarball),
    );
    runIn(app, 'npm', ['run', 'build']);
    const script = /src="\/(assets\/[^"]+\.js)"/.exec(readFileSync(join(app, 'dist', 'index.html'), 'utf8'))![1]!;
    const code = readFileSync(join(app, 'dist', script), 'utf8');
    for (const piece of ['SnapGene', 'data-feature', 'G^AATTC']) assert(code.includes(piece), `the bundle lacks ${piece}`);
    assert(!code.includes('__vite-browser-external'), "the bundle needs one of Node's modules");
  },

  "a File is read under Jest's jsdom with the documented set-up, and under vitest's with none"() {
    const project = newProject('jsdom', ['@seq/core', '@seq/seqio-fasta', 'jest@30', 'jest-environment-jsdom@30', 'vitest@4']);
    cpSync(join(EXAMPLES, 'jsdom'), project, { recursive: true });
    const jest = runIn(project, 'jest', ['--json', '--env=jsdom', '--setupFiles=./jest.setup.cjs']);
    const vitest = runIn(project, 'vitest', ['run', '--reporter=json', '--globals', '--environment=jsdom']);
    for (const report of [jest, vitest]) assert.match(report, /"numPassedTests":2\b/);
  },
};
