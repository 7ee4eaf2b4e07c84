import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import type { Checks } from './support.js';

/** Runs the `checks` of each file in a folder, or of those that the command line names, and sets the exit status. */
export async function runChecks(title: string, folder: URL): Promise<void> {
  const all = readdirSync(folder).map((file) => basename(file, '.ts'));
  let [passed, failed] = [0, 0];
  for (const group of process.argv.length > 2 ? process.argv.slice(2) : all) {
    const { checks } = (await import(`${folder.href}/${group}.ts`)) as { checks: Checks };
    const start = Date.now();
    for (const [name, check] of Object.entries(checks)) {
      try {
        await check();
        passed++;
      } catch (error) {
        failed++;
        console.error(`FAILED ${group}: ${name}\n${String(error).slice(0, 3000)}\n`);
      }
    }
    console.log(`  ${group} (${Math.round((Date.now() - start) / 1000)} s)`);
  }
  console.log(`${title}: ${passed} passed, ${failed} failed`);
  process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
}
