import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const CLI = fileURLToPath(new URL('../dist/seqio.js', import.meta.url));

/** A folder that lasts for one test, holding these files, with the built command run inside it. */
export function sandbox(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'seqio-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return {
    folder,
    text: (name: string) => readFileSync(join(folder, name), 'utf8'),
    seqio(args: string[], input: string | Uint8Array = '', env: Record<string, string> = {}) {
      const options = {
        cwd: folder,
        input,
        encoding: 'utf8' as const,
        maxBuffer: Infinity,
        env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
      };
      const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
      return { status, stdout, stderr };
    },
  };
}
