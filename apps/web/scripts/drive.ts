// What the browser checks do again and again.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import { CLI, ROOT } from '../../../tools/peers/src/support.js';
import { newTab } from './chromium.js';

export const example = (name: string): string => join(ROOT, 'examples', name);

/** A check that runs in a new tab. It also fails on an uncaught error, a breach of the policy, or a request for anything but the page's files. */
export function inPage(check: (page: Page) => Promise<void>, options?: BrowserContextOptions): () => Promise<void> {
  return async () => {
    const { page, url } = await newTab(options);
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => {
      if (request.method() !== 'GET' || !(request.url().startsWith(url) || request.url().startsWith('blob:')))
        faults.push(request.url());
    });
    try {
      await page.goto(url);
      await check(page);
      assert.deepEqual(faults, []);
    } finally {
      await page.context().close();
    }
  };
}

/** Waits until no part of the page is being filled in. */
export async function settled(page: Page): Promise<void> {
  await page.locator('body:not(:has([aria-busy], .figure:empty, .sheet:empty))').waitFor();
}

export async function openFiles(page: Page, ...paths: string[]): Promise<void> {
  await page.setInputFiles('#files', paths);
  await settled(page);
}

export const buttonNamed = (within: Page | Locator, name: string): Locator => within.getByRole('button', { name, exact: true });

export async function press(page: Page, name: string): Promise<void> {
  await buttonNamed(page, name).click();
  await settled(page);
}

/** The figures in the file's card, by their labels. */
export async function factsOf(page: Page): Promise<Record<string, string | undefined>> {
  const [labels, values] = await Promise.all(['dt', 'dd'].map((tag) => page.locator(`.facts ${tag}`).allTextContents()));
  return Object.fromEntries(labels!.map((label, index) => [label, values![index]]));
}

export const textOf = async (page: Page, selector: string): Promise<string> =>
  (await page.locator(selector).allTextContents()).join('\n');

export async function downloaded(page: Page, buttonName: string = 'Download'): Promise<{ name: string; bytes: Buffer }> {
  const [download] = await Promise.all([page.waitForEvent('download'), buttonNamed(page, buttonName).click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** Reads of 100 bases, named by their numbers. */
export function madeUpReads(count: number): string {
  const [bases, scores] = ['ACGTTGCAAC'.repeat(10), 'I'.repeat(100)];
  return Array.from({ length: count }, (_, index) => `@read${index + 1}\n${bases}\n+\n${scores}\n`).join('');
}

/** The plus strand of the rows that the sequence view has drawn. */
export const basesShown = async (page: Page): Promise<string> => (await page.locator('.sheet .plus').allTextContents()).join('');

/** Waits until the line above the sequence view says this of the selection. */
export async function selected(page: Page, ...facts: string[]): Promise<void> {
  for (const fact of facts) await page.locator('.selection .about').getByText(fact, { exact: true }).waitFor();
}

/** Does something that copies, and gives what is then on the clipboard. */
export async function copied(page: Page, how: string | (() => Promise<void>)): Promise<string> {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(() => navigator.clipboard.writeText('nothing yet'));
  await (typeof how === 'string' ? buttonNamed(page, `Copy ${how}`).click() : how());
  for (const deadline = Date.now() + 30_000; Date.now() < deadline;) {
    const text = await page.evaluate(() => navigator.clipboard.readText());
    if (text !== 'nothing yet') return text;
  }
  return assert.fail('nothing was copied');
}

/** Types into a box and presses Enter. */
export async function enter(page: Page, box: Locator, text: string): Promise<void> {
  await box.fill(text);
  await box.press('Enter');
  await settled(page);
}

/** The command's output, also when it exits with 1 for its findings. It runs in `folder`, so that files go by their bare names. */
export function reportOf(folder: string, ...args: string[]): string {
  const { stdout, stderr, status } = spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', cwd: folder });
  assert.ok(status === 0 || status === 1, stderr);
  return stdout;
}
