import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { type Checks, NoConformanceCases } from './support.js';

/** Runs the `checks` of each file in a folder, or of those that the command line names, and sets the exit status. */
export async function runChecks(title: string, folder: URL): Promise<void> {
  const all = readdirSync(folder).map((file) => basename(file, '.ts'));
  let [passed, failed, skipped] = [0, 0, 0];

  function report(name: string, error: unknown): void {
    // Away from CI, the conformance cases may well be absent.
    if (error instanceof NoConformanceCases && !process.env.CI) {
      skipped++;
      console.log(`NOT RUN, for want of the conformance cases: ${name}`);
    } else {
      failed++;
      console.error(`FAILED ${name}\n${String(error).slice(0, 3000)}\n`);
    }
  }

  async function runGroup(group: string): Promise<void> {
    const { checks } = (await import(`${folder.href}/${group}.ts`)) as { checks: Checks };
    for (const [name, check] of Object.entries(checks)) {
      try {
        await check();
        passed++;
      } catch (error) {
        report(`${group}: ${name}`, error);
      }
    }
  }

  for (const group of process.argv.length > 2 ? process.argv.slice(2) : all) {
    const start = Date.now();
    await runGroup(group).catch((error: unknown) => report(group, error));
    console.log(`  ${group} (${Math.round((Date.now() - start) / 1000)} s)`);
  }
  console.log(`${title}: ${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
  process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
}
