// Compiles each file in a package's assembly/ to WebAssembly and inlines it as a TypeScript module, so a bundle holds only the kernels it uses.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';

const packages = join(import.meta.dirname, '..', '..', 'packages');
const FLAGS = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--importMemory', '--noExportMemory'];
// The feature kernel is the largest, and loses no speed by being compiled for size. The others do.
const SMALL = ['--shrinkLevel', '1'];

async function compile(folder: string, file: string): Promise<Uint8Array> {
  const flags = file === 'scan-features.ts' ? [...FLAGS, ...SMALL] : FLAGS;
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main([file, '--baseDir', folder, '--outFile', 'kernel.wasm', ...flags], {
    writeFile(name, contents) {
      if (name.endsWith('.wasm')) binary = contents as Uint8Array;
    },
  });
  if (error || !binary) throw new Error(`${join(folder, file)} does not compile:\n${stderr.toString()}`);
  return binary;
}

for (const name of readdirSync(packages)) {
  const folder = join(packages, name, 'assembly');
  if (!existsSync(folder)) continue;
  const modules = new Map<string, Uint8Array>();
  for (const file of readdirSync(folder).filter((entry) => entry.endsWith('.ts'))) modules.set(file, await compile(folder, file));
  const generated = join(packages, name, 'src', 'kernels', 'generated');
  rmSync(generated, { recursive: true, force: true });
  mkdirSync(generated, { recursive: true });
  // As numbers, and not in Base64, which hides from gzip that bytes repeat.
  for (const [file, code] of modules)
    writeFileSync(join(generated, file), `export const code: readonly number[] = [${code.join()}];\n`);
}
