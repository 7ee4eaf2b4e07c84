// Compiles each file in assembly/ to WebAssembly and inlines it as a TypeScript module, so a bundle holds only the kernels it uses.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import asc from 'assemblyscript/asc';

const root = join(import.meta.dirname, '..');
const generated = join(root, 'src', 'kernels', 'generated');
const FLAGS = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--importMemory', '--noExportMemory'];

async function compile(file: string): Promise<string> {
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main([file, '--baseDir', join(root, 'assembly'), '--outFile', 'kernel.wasm', ...FLAGS], {
    writeFile(name, contents) {
      if (name.endsWith('.wasm')) binary = contents as Uint8Array;
    },
  });
  if (error || !binary) throw new Error(`${file} does not compile:\n${stderr.toString()}`);
  return Buffer.from(binary).toString('base64');
}

const modules = new Map<string, string>();
for (const file of readdirSync(join(root, 'assembly')).filter((name) => name.endsWith('.ts')))
  modules.set(basename(file), await compile(file));
rmSync(generated, { recursive: true, force: true });
mkdirSync(generated, { recursive: true });
for (const [name, code] of modules) writeFileSync(join(generated, name), `export const code: string = '${code}';\n`);
