import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run against source, so a change needs no build before it is tested.
    alias: [
      { find: /^@seq\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@seq\/([\w-]+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2` },
    ],
  },
  test: {
    include: ['{packages,apps,tools}/*/test/**/*.test.ts'],
    setupFiles: ['tools/config/seed.ts'],
    isolate: false,
    maxWorkers: '100%',
    testTimeout: 60_000,
    // The command's tests run it as another process, which coverage does not see.
    coverage: { include: ['packages/*/src/**/*.ts'], exclude: ['**/generated/**'], reporter: ['text-summary', 'html'] },
  },
});
