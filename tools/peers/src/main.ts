// Runs the checks in ./checks against the peers. Arguments name the files to run; the default is all.
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import type { Checks } from './support.js';

const all = readdirSync(new URL('checks', import.meta.url)).map((file) => basename(file, '.ts'));
let [passed, failed] = [0, 0];
for (const group of process.argv.length > 2 ? process.argv.slice(2) : all) {
  const { checks } = (await import(`./checks/${group}.ts`)) as { checks: Checks };
  for (const [name, check] of Object.entries(checks)) {
    try {
      await check();
      passed++;
    } catch (error) {
      failed++;
      console.error(`FAILED ${group}: ${name}\n${String(error).slice(0, 3000)}\n`);
    }
  }
}
console.log(`peers: ${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
