import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { preview, type PreviewServer } from 'vite';

const APP = join(import.meta.dirname, '..');
const PROGRAMS = ['chromium', 'chromium-browser', 'google-chrome'];
// With so small a heap, a page that kept every record of a large file would crash.
const FLAGS = ['--disable-gpu', '--disable-quic', '--js-flags=--max-old-space-size=256'];

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = PROGRAMS.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
  if (!found) throw new Error(`none of ${PROGRAMS.join(', ')} is on the PATH`);
  return found;
}

async function start(): Promise<{ server: PreviewServer; browser: Browser }> {
  if (!existsSync(join(APP, 'dist', 'index.html'))) throw new Error('the page is not built; run "npm run build"');
  const browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  // Under a path of its own and with no headers of ours, as any static host might serve it.
  const server = await preview({ root: APP, base: '/tools/seq/', configFile: false, preview: { host: '127.0.0.1', port: 0 } });
  return { server, browser };
}

let running: ReturnType<typeof start> | undefined;

/** An empty tab with a profile of its own, and the address of the built page. */
export async function newTab(options: BrowserContextOptions = {}): Promise<{ page: Page; url: string }> {
  const { server, browser } = await (running ??= start());
  return {
    page: await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options }),
    url: server.resolvedUrls!.local[0]!,
  };
}

export async function closeChromium(): Promise<void> {
  const started = await running?.catch(() => undefined);
  await started?.browser.close();
  await started?.server.close();
}
