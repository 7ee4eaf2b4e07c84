// Redraws docs/images/web.png from the built page.
import { join } from 'node:path';
import { ROOT } from '../../../tools/peers/src/support.js';
import { closeChromium } from './chromium.js';
import { example, inPage, openFiles } from './drive.js';

await inPage(
  async (page) => {
    await openFiles(page, example('plasmid.gb'));
    await page.locator('.figure text', { hasText: 'resA' }).click();
    await page.locator('.sheet .chosen').first().waitFor();
    await page.screenshot({ path: join(ROOT, 'docs', 'images', 'web.png') });
  },
  { viewport: { width: 1360, height: 1100 } },
)().finally(closeChromium);
