import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Checks, ROOT } from '../../../peers/src/support.js';
import { appChecks } from '../example-apps.js';
import { pluginChecks } from '../example-plugin.js';
import { runIn } from '../outside.js';
import { sampleChecks } from '../samples.js';

const known = runIn(ROOT, 'git', ['ls-files']).split('\n');
const pages = known.filter((path) => path.endsWith('.md'));

export const checks: Checks = {
  ...sampleChecks(ROOT, pages),
  ...appChecks(join(ROOT, 'examples')),
  ...pluginChecks(join(ROOT, 'examples'), 'today'),

  'every link between pages leads to a file'() {
    const links = pages.flatMap((page) =>
      [...readFileSync(join(ROOT, page), 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
        ([, target]) => [page, join(page, '..', target!)] as const,
      ),
    );
    assert.deepEqual(
      links.filter(([, path]) => !known.some((file) => file === path || file.startsWith(join(path, '/')))),
      [],
    );
  },
};
