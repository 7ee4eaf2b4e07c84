import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import type { Checks } from '../../../tools/peers/src/support.js';
import { example, inPage, openFiles, settled, textOf } from '../scripts/drive.js';

const focusedText = (page: Page): Promise<string> => page.evaluate(() => document.activeElement!.textContent);

/** Tabs forward to the control whose text starts so, and presses Enter. */
async function tabTo(page: Page, start: string): Promise<void> {
  for (let presses = 0; !(await focusedText(page)).startsWith(start); presses++) {
    assert.ok(presses < 40, `Tab never reaches ${start}`);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Enter');
}

/** The texts that take more than one line. */
const brokenAcrossLines = (elements: Element[]): string[] =>
  elements.flatMap((element) => {
    const range = document.createRange();
    range.selectNodeContents(element.querySelector('.name') ?? element);
    return range.getBoundingClientRect().height > 1.9 * parseFloat(getComputedStyle(element).fontSize) ? element.textContent : [];
  });

export const checks: Checks = {
  'it works from the keyboard alone': inPage(async (page) => {
    await Promise.all([page.waitForEvent('filechooser'), tabTo(page, 'Open files')]);
    await tabTo(page, 'Reads');
    await page.locator('h1:focus').waitFor();
    const [download] = await Promise.all([page.waitForEvent('download'), tabTo(page, 'Download')]);
    assert.equal(download.suggestedFilename(), 'reads.fasta');
    await tabTo(page, 'read3');
    await settled(page);
    assert.match(await textOf(page, '.item h2'), /^read3/);
    await tabTo(page, '›');
    await page.getByText('11–12 of 12').waitFor();
    assert.equal(await focusedText(page), '›');
  }),

  "nothing is wider than a phone, and pictures follow the phone's colours": inPage(
    async (page) => {
      for (const names of [
        [],
        ['reads.fq'],
        ['read.ab1'],
        ['family.aln'],
        ['plasmid.gb'],
        ['plasmid.gb', 'read.ab1'],
        ['plasmid.gb', 'plasmid-v2.gb'],
      ]) {
        await openFiles(page, ...names.map(example));
        await page.locator('details').evaluateAll((all) => all.forEach((details) => details.setAttribute('open', '')));
        await page.locator('details.card:not(:has(.list, .sequence))').first().waitFor({ state: 'detached' });
        await settled(page);
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320, names.join());
        assert.deepEqual(await page.locator('.facts dd, .feature td, .pager span').evaluateAll(brokenAcrossLines), []);
      }
      await page.emulateMedia({ colorScheme: 'dark' });
      await page.locator('svg.seq-plot-dark').waitFor();
    },
    { viewport: { width: 320, height: 640 } },
  ),
};
