import { existsSync, readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import { defineConfig, type Options } from 'tsup';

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

/** `name.browser.ts` stands in for `name.ts`. */
const standIns: Plugin = {
  name: 'stand-ins',
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const standIn = path.replace(/ts$/, 'browser.ts');
      return existsSync(standIn) ? { contents: readFileSync(standIn), loader: 'ts' } : undefined;
    });
  },
};

const common: Options = {
  entry: entries(),
  target: 'es2022',
  // A package's entry points share one copy of each class.
  splitting: true,
  external: [/^@seq\//],
  removeNodeProtocol: false,
  silent: true,
};

const full: Options = {
  ...common,
  format: ['esm', 'cjs'],
  // The root's `paths` lead to other packages' source, so packages build in any order. `npm run lint` does the checking.
  dts: { compilerOptions: { baseUrl: '../..', noCheck: true, stripInternal: true } },
  clean: ['!browser/**'],
};

const browser: Options = { ...common, format: 'esm', outDir: 'dist/browser', esbuildPlugins: [standIns], clean: true };

export default defineConfig(JSON.stringify(exports).includes('"browser"') ? [full, browser] : full);
