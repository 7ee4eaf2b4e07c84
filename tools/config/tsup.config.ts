import { existsSync, readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as { exports: Record<string, unknown> };

/** One entry for each code path in the package's `exports`, so the two cannot drift apart. */
function entries(): Record<string, string> {
  const names = Object.keys(exports)
    .filter((path) => !path.endsWith('.json'))
    .map((path) => (path === '.' ? 'index' : path.slice(2)));
  return Object.fromEntries(
    names.map((name) => [name, existsSync(`src/${name}.ts`) ? `src/${name}.ts` : `src/${name}/index.ts`]),
  );
}

export default defineConfig({
  entry: entries(),
  format: ['esm', 'cjs'],
  target: 'es2022',
  // A package's entry points share one copy of each class.
  splitting: true,
  external: [/^@seq\//],
  removeNodeProtocol: false,
  // The root's `paths` lead to other packages' source, so packages build in any order. `npm run lint` does the checking.
  dts: { compilerOptions: { baseUrl: '../..', noCheck: true, stripInternal: true } },
  clean: true,
  silent: true,
});
