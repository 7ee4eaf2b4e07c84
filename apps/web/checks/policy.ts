import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Checks, scratchFile } from '../../../tools/peers/src/support.js';
import { newTab } from '../scripts/chromium.js';
import { example, factsOf, inPage, openFiles, press, settled, textOf } from '../scripts/drive.js';

const tryFetch = (url: string): Promise<string> =>
  fetch(url, { mode: 'no-cors' }).then(
    () => 'sent',
    () => 'refused',
  );

export const checks: Checks = {
  async 'neither the page nor its worker can open a connection'() {
    const asked: (string | undefined)[] = [];
    const server = createServer((request, response) => response.end(void asked.push(request.url))).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const other = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const { page, url } = await newTab();
    try {
      // A page with no policy does get through.
      await page.goto(`${url}icon.svg`);
      assert.equal(await page.evaluate(tryFetch, `${other}/control`), 'sent');
      await page.goto(url);
      await openFiles(page, example('reads.fq'));
      for (const target of [other, url]) {
        assert.equal(await page.evaluate(tryFetch, target), 'refused');
        assert.equal(await page.workers()[0]!.evaluate(tryFetch, target), 'refused');
      }
      assert.deepEqual(asked, ['/control']);
    } finally {
      await page.context().close();
      server.close();
    }
  },

  'the SIMD kernels run under the policy': inPage(async (page) => {
    await openFiles(page, example('reads.fq'));
    assert.match(await textOf(page, '.title'), /with WebAssembly SIMD/);
  }),

  async 'where the policy forbids WebAssembly, the page says no such thing and gets the same figures'() {
    const { page, url } = await newTab();
    try {
      await page.route(url, async (route) => {
        const response = await route.fetch();
        await route.fulfill({ response, body: (await response.text()).replace("'self' 'wasm-unsafe-eval'", "'self'") });
      });
      await page.goto(url);
      await openFiles(page, example('reads.fq'));
      assert.doesNotMatch(await textOf(page, '.title'), /SIMD/);
      const { Records, GC } = await factsOf(page);
      assert.deepEqual([Records, GC], ['12', '48.3%']);
    } finally {
      await page.context().close();
    }
  },

  'markup and escape codes in names are shown as text': inPage(async (page) => {
    const text = readFileSync(example('plasmid.gb'), 'utf8')
      .replaceAll('"resA"', '"<script>a()</script>"')
      .replaceAll('"repC"', '"<img src=x>\x1b[31mred"');
    const marked = scratchFile('z<b>bold.gb', text);
    const checkText = async (selectors: string[]): Promise<void> => {
      for (const selector of selectors) assert.match(await textOf(page, selector), /<script>a\(\)<\/script>/, selector);
      for (const selector of selectors.slice(1))
        assert.match(await textOf(page, selector), /<img src=x>\\u001b\[31mred/, selector);
      assert.match(await textOf(page, 'h1'), /z<b>bold\.gb/);
      assert.equal(await page.locator('main :is(script, img, b)').count(), 0);
    };
    await openFiles(page, example('plasmid.gb'), marked);
    await page.locator('summary').filter({ hasText: 'Report' }).click();
    await page.locator('.report').waitFor();
    await settled(page);
    await checkText(['.figure', '.changes', '.report']);
    await press(page, 'z<b>bold.gb');
    await page.getByLabel('Cut sites').selectOption('none');
    await settled(page);
    await checkText(['.figure', '.features']);
    assert.match(await textOf(page, '.sheet .name'), /<script>a\(\)<\/script>/);
  }),
};
