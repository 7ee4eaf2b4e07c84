import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { Locator, Page } from 'playwright-core';
import { type Checks, dataFile, scratchFile } from '../../../tools/peers/src/support.js';
import {
  basesShown,
  buttonNamed,
  copied,
  downloaded,
  enter,
  example,
  inPage,
  openFiles,
  press,
  selected,
  settled,
  textOf,
} from '../scripts/drive.js';

const PLASMID = example('plasmid.gb');
const PUC19 = dataFile('editors/snapgene_pUC19.gb');
const TEXT = readFileSync(PLASMID, 'utf8');
const BASES = TEXT.split('ORIGIN')[1]!.replace(/[^a-z]/g, '');

const complement = (bases: string): string => bases.replace(/./g, (base) => 'tgca'['acgt'.indexOf(base)]!);
const reversed = (bases: string): string => [...complement(bases)].reverse().join('');
const statedProtein = (gene: string): string =>
  new RegExp(`CDS .*\\n +/gene="${gene}"[^]*?/translation="([^"]*)`).exec(TEXT)![1]!.replace(/\s/g, '');

const searchBox = (page: Page): Locator => page.getByLabel('Find bases');
const rowNamed = (page: Page, text: string): Locator => page.locator('tr.feature', { hasText: text }).last();

/** Waits until the map, the sequence and the table all mark this feature. */
async function isChosen(page: Page, name: string): Promise<void> {
  await selected(page, name);
  await page.locator('.figure .halo').first().waitFor({ state: 'attached' });
  const row = page.locator('tr.feature[aria-current=true]', { hasText: name });
  const index = await row.getAttribute('data-feature');
  for (const part of ['.figure', '.sheet']) {
    const marked = await page.locator(`${part} .chosen`).evaluateAll((all) => all.map((one) => one.getAttribute('data-feature')));
    assert.deepEqual([...new Set(marked)], [index], part);
  }
}

/** The place in the window of a base that is drawn. */
function pointOf(page: Page, position: number): Promise<[number, number]> {
  return page.evaluate((wanted) => {
    const row = [...document.querySelectorAll<SVGElement>('.sheet svg')].findLast(
      ({ dataset }) => Number(dataset.start) <= wanted,
    )!;
    const text = row.querySelector<SVGTextElement>('.plus')!;
    const { x, y, width, height } = text.getExtentOfChar(wanted - Number(row.dataset.start));
    const point = new DOMPoint(x + width / 2, y + height / 2).matrixTransform(text.getScreenCTM()!);
    return [point.x, point.y] as [number, number];
  }, position);
}

export const checks: Checks = {
  'the sequence view shows both strands, translations and cut sites beside the map': inPage(async (page) => {
    await openFiles(page, PUC19);
    const [map, bases] = await Promise.all(['.figure', '.bases'].map((part) => page.locator(part).boundingBox()));
    assert.ok(bases!.x >= map!.x + map!.width && bases!.y < map!.y + map!.height, 'the sequence is not beside the map');
    await page.locator('.figure text', { hasText: 'lacZ-alpha' }).click();
    await isChosen(page, 'lacZ-alpha');
    assert.equal((await page.locator('.sheet .minus').allTextContents()).join(''), complement(await basesShown(page)));
    assert.match((await page.locator('.sheet .protein').allTextContents()).join(''), /^MTMITPSLHACRSTLEDPRVPSSNSLAVVLQRRDW/);

    await page.locator('.sheet .cut text', { hasText: 'BamHI' }).click();
    assert.equal(await copied(page, 'DNA'), 'ggatcc');
    await page.locator('.figure text', { hasText: 'HindIII' }).click();
    assert.equal(await copied(page, 'DNA'), 'aagctt');

    await page.getByLabel('Cut sites').selectOption('named');
    await enter(page, page.getByLabel('Enzymes'), 'pvuii, NotI');
    assert.equal(await page.locator('.figure [data-enzymes]').count(), 2);
    await page.getByText('No site for NotI.').waitFor();
    await enter(page, searchBox(page), 'PvuII');
    assert.equal(await page.locator('.sheet .cut text').first().textContent(), 'PvuII');
    await enter(page, page.getByLabel('Enzymes'), 'EcoR1');
    assert.match(await textOf(page, '.error'), /did you mean EcoRI/);
  }),

  'a feature clicked in the map, table or sequence is selected in all three, and can be copied': inPage(async (page) => {
    await openFiles(page, PLASMID);
    await page.locator('.figure text', { hasText: 'repC' }).click();
    await isChosen(page, 'repC');
    await selected(page, '2,071–2,700', '630 bp', 'minus strand');
    assert.equal(await copied(page, 'DNA'), reversed(BASES.slice(2070, 2700)));
    assert.equal(await copied(page, 'Reverse complement'), BASES.slice(2070, 2700));
    assert.equal(await copied(page, 'Protein'), statedProtein('repC'));
    const letters = (await page.locator('.sheet .chosen .protein').allTextContents()).join('');
    assert.ok(letters.length > 10 && statedProtein('repC').startsWith([...letters].reverse().join('')), letters);

    await rowNamed(page, 'mobilization').click();
    await isChosen(page, 'mobD');
    assert.equal(await copied(page, 'DNA'), BASES.slice(2790) + BASES.slice(0, 90));

    await enter(page, searchBox(page), '1100');
    await page.locator('.sheet .piece:has(.protein) .name', { hasText: 'nucB' }).first().click();
    await isChosen(page, 'nucB');
    assert.equal(await copied(page, 'DNA'), BASES.slice(1010, 1190) + BASES.slice(1310, 1520));
    assert.equal(await copied(page, 'Protein'), statedProtein('nucB'));
  }),

  'bases are selected by dragging and by keyboard': inPage(async (page) => {
    await openFiles(page, PLASMID);
    await page.mouse.move(...(await pointOf(page, 4)));
    await page.mouse.down();
    await page.mouse.move(...(await pointOf(page, 90)), { steps: 3 });
    await page.mouse.up();
    await selected(page, '4–90', '87 bp');
    assert.equal(await copied(page, 'Reverse complement'), reversed(BASES.slice(3, 90)));
    assert.equal(await copied(page, 'Protein'), `${statedProtein('mobD').slice(-28)}*`);

    await page.getByRole('group', { name: 'Sequence' }).focus();
    for (const key of ['Home', 'ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight']) await page.keyboard.press(key);
    assert.equal(await copied(page, () => page.keyboard.press('ControlOrMeta+c')), BASES.slice(1, 4));
    await page.keyboard.press('Shift+End');
    await selected(page, '2–3,000');
    assert.equal((await basesShown(page)).slice(-50), BASES.slice(-50));
    await page.keyboard.press('Escape');
    assert.equal(await buttonNamed(page, 'Copy DNA').getAttribute('aria-disabled'), 'true');
    await rowNamed(page, 'antibiotic').locator('.name').press('Enter');
    await isChosen(page, 'resA');
  }),

  'search finds bases on both strands and across the origin': inPage(async (page) => {
    await openFiles(page, PLASMID);
    await enter(page, searchBox(page), `5'-${reversed(BASES.slice(1500, 1520)).toUpperCase()}-3'`);
    await selected(page, '1,501–1,520', 'minus strand');
    await enter(page, searchBox(page), BASES.slice(-8) + BASES.slice(0, 8));
    await selected(page, '2,993–8', '16 bp');

    const motif = BASES.slice(600, 605);
    const starts = [...BASES.matchAll(new RegExp(`(?=${motif}|${reversed(motif)})`, 'g'))].map(({ index }) => index + 1);
    const rangeAt = (start: number): string => `${start.toLocaleString('en')}–${(start + 4).toLocaleString('en')}`;
    await enter(page, searchBox(page), motif);
    assert.equal(await textOf(page, '.search .count'), `1 of ${starts.length}`);
    await page.keyboard.press('Enter');
    await selected(page, rangeAt(starts[1]!));
    await press(page, 'Previous match');
    await press(page, 'Previous match');
    await selected(page, rangeAt(starts.at(-1)!));

    await enter(page, searchBox(page), 'a'.repeat(30));
    assert.equal(await textOf(page, '.search .count'), 'Not found');
    await enter(page, searchBox(page), '2900-3001');
    assert.equal(await textOf(page, '.sequence .code'), 'out-of-range');
  }),

  'the map fills its panel and saves as PNG, and "Exported" is titled by its file': inPage(async (page) => {
    await openFiles(page, scratchFile('my clone.gb', TEXT.replace(/^(LOCUS +)pEX1 {4}/, '$1Exported')));
    assert.match(await textOf(page, '.figure text'), /^my clone\n/);
    const share = await page.locator('.figure').evaluate((panel) => {
      const boxes = [...panel.querySelectorAll('[data-feature], [data-cut]')].map((part) => part.getBoundingClientRect());
      return (Math.max(...boxes.map(({ right }) => right)) - Math.min(...boxes.map(({ left }) => left))) / panel.clientWidth;
    });
    assert.ok(share > 0.8 && share <= 1, `the map takes ${share} of its panel's width`);

    const { name, bytes } = await downloaded(page, 'Save PNG');
    assert.deepEqual([name, bytes.toString('latin1', 1, 4), bytes.readUInt32BE(16)], ['my clone.png', 'PNG', 2880]);
    const hasCdsBlue = await page.evaluate(async (base64) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      return new Uint32Array(context.getImageData(0, 0, image.width, image.height / 2).data.buffer).includes(0xffe9b456);
    }, bytes.toString('base64'));
    assert.equal(hasCdsBlue, true);
  }),

  'E. coli scrolls with few elements, and selects in all three': inPage(async (page) => {
    await page.setInputFiles('#files', dataFile('pairs/ecoli_NC_000913.new.gb.gz'));
    await page.locator('.sheet svg').first().waitFor({ timeout: 120_000 });
    await settled(page);
    const rowCounts = await page.locator('.bases').evaluate(async (box) => {
      const counts: number[] = [];
      for (let step = 1; step <= 20; step++) {
        box.scrollTop = (box.scrollHeight * step) / 20;
        await new Promise(requestAnimationFrame);
        await new Promise(requestAnimationFrame);
        counts.push(box.querySelectorAll('svg').length);
      }
      return counts;
    });
    assert.ok(Math.max(...rowCounts) < 40, `${Math.max(...rowCounts)} rows`);
    assert.match(await basesShown(page), /caccaaataaaaaacgccttagtaagtatttttc$/);

    await enter(page, searchBox(page), 'ATGACCATGATTACGGATTCACTGGCC');
    await selected(page, '366,279–366,305', 'minus strand');
    await page.locator('.sheet .piece .name', { hasText: 'lacZ' }).last().click();
    await isChosen(page, 'lacZ');
    assert.match(await copied(page, 'Protein'), /^MTMITDSLAVV[A-Z]{1010}CQK$/);
  }),

  'a sequence too tall for a scroll bar still reaches every base': inPage(
    async (page) => {
      await openFiles(page, scratchFile('long.fa', `>long\n${'ACGT'.repeat(3_000_000)}GATTACA\n`));
      await enter(page, searchBox(page), 'GATTACA');
      await selected(page, '12,000,001–12,000,007');
      await page.locator('.bases').scrollIntoViewIfNeeded();
      await page.mouse.click(...(await pointOf(page, 12_000_003)));
      await selected(page, '12,000,003');
    },
    { viewport: { width: 360, height: 740 } },
  ),
};
