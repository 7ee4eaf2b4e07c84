import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Checks, scratchFile } from '../../peers/src/support.js';
import { newProject, npmInstall, put, runIn, tarball } from './outside.js';

/** Builds and uses the plugin in a folder of examples. `label` tells its scratch folders from those of another run. */
export const pluginChecks = (examples: string, label: string): Checks => ({
  'the example plugin builds, passes the suite, and works in the command with its own copy of core'() {
    const plugin = scratchFile(`plugin-${label}`);
    cpSync(join(examples, 'plugin'), plugin, { recursive: true });
    npmInstall(plugin, '--save-dev', tarball('@seq/core'), tarball('@seq/testkit'));
    assert.match(runIn(plugin, 'npm', ['test']), /pass [1-9]/);

    // The command has core built in, so the copy installed here is the plugin's alone.
    const packed = join(plugin, runIn(plugin, 'npm', ['pack', '--silent']).trim());
    const project = newProject(`with-plugin-${label}`, ['@seq/cli', '@seq/core', packed]);
    const text = readFileSync(join(plugin, 'hairpins.dbn'), 'utf8');
    put(project, 'old.dbn', text);
    put(project, 'new.dbn', text.replace('((((....))))', '(((......)))'));
    assert.match(runIn(project, 'seqio', ['--plugin', 'seqio-plugin-vienna', 'formats']), /^vienna /m);

    put(project, 'package.json', '{ "seqio": { "plugins": ["seqio-plugin-vienna"] } }');
    const genbank = runIn(project, 'seqio', ['convert', 'old.dbn', '--to', 'genbank']);
    assert.match(genbank, /base_pair +order\(4,9\)/);
    assert.equal(runIn(project, 'seqio', ['convert', '--to', 'vienna'], { input: genbank }).toUpperCase(), text.toUpperCase());
    const report = JSON.parse(runIn(project, 'seqio', ['diff', 'old.dbn', 'new.dbn', '--format', 'json'], { status: 1 })) as {
      records: { features: { status: string }[] }[];
    };
    assert.deepEqual(
      report.records.flatMap(({ features }) => features.map(({ status }) => status)),
      ['lost'],
    );
    assert.match(
      runIn(project, 'seqio', ['validate', '--from', 'vienna'], { input: '>a\nAC\n(.\n', status: 1 }),
      /:3: error: a: the bracket/,
    );
  },
});
