import { defineConfig } from 'vite';
import { allFormats } from './src/worker/all-formats.js';
import { describeFormat } from './src/worker/describe-format.js';

const loopback = { host: '127.0.0.1' };

export default defineConfig({
  // Relative addresses, so the built folder works under any path.
  base: './',
  assetsInclude: ['**/*.ab1', '**/*.ztr'],
  // The menus need every format's name long before they need its code.
  define: { FORMAT_CATALOGUE: JSON.stringify(allFormats.map(describeFormat)) },
  worker: { format: 'es' },
  // The polyfill would call fetch, which the page's policy forbids.
  build: { target: 'es2022', modulePreload: { polyfill: false } },
  server: loopback,
  preview: loopback,
});
