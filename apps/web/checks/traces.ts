import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { type Checks, dataFile, scratchFile, seqio } from '../../../tools/peers/src/support.js';
import { basesShown, downloaded, enter, inPage, openFiles, press, settled, textOf } from '../scripts/drive.js';

const TRACE = dataFile('sanger/Spec-2xU6gRNA-1.ab1');

const basesIn = (fasta: string | Buffer): string => fasta.toString().replace(/>.*|\n/g, '');
const reversed = (bases: string): string =>
  [...bases]
    .reverse()
    .map((base) => 'TGCAN'['ACGTN'.indexOf(base)])
    .join('');

/** The height of the first row's curve for A, and of the whole picture. */
const heights = (page: Page): Promise<number[]> =>
  page
    .locator('.figure svg')
    .evaluate((svg) => [svg.querySelector<SVGPathElement>('path[stroke-linejoin]')!.getBBox().height, svg.clientHeight]);

/** The letters of a chromatogram, in reading order. Each colour is one element, with a place for each letter. */
const callsDrawn = (page: Page): Promise<string> =>
  page.locator('.figure text[font-family]').evaluateAll((texts: SVGTextElement[]) =>
    texts
      .flatMap(({ textContent, x, y }) =>
        [...textContent].map((letter, at) => ({ letter, x: x.baseVal[at]!.value, y: y.baseVal[0]!.value })),
      )
      .sort((a, b) => a.y - b.y || a.x - b.x)
      .map(({ letter }) => letter)
      .join(''),
  );

export const checks: Checks = {
  'a trace is scaled, flipped and saved trimmed': inPage(async (page) => {
    await openFiles(page, TRACE);
    const [peaks, total] = await heights(page);
    await page.getByLabel('Height').press('Home');
    await settled(page);
    assert.equal(((await heights(page))[0]! / peaks!).toFixed(1), '0.5');
    await page.getByLabel('Width').fill('1');
    await settled(page);
    assert.equal(Math.round((await heights(page))[1]! / total!), 2);

    const all = basesIn(seqio('convert', TRACE, '--to', 'fasta'));
    assert.match(await textOf(page, '.figure text'), /trimming keeps 21–987/);
    const trimmed = await downloaded(page, 'Save trimmed');
    assert.deepEqual([trimmed.name, basesIn(trimmed.bytes)], ['Spec-2xU6gRNA-1-trimmed.fasta', all.slice(20)]);

    await enter(page, page.getByLabel('Keep'), '101-200');
    await page.locator('summary', { hasText: 'Sequence' }).click();
    await press(page, 'Flip');
    assert.match(await textOf(page, '.figure text'), /reverse complement[^]*trimming keeps 788–887/);
    assert.equal(await callsDrawn(page), reversed(all));
    await page.locator('.sheet svg').first().waitFor();
    assert.equal((await basesShown(page)).slice(0, 50), reversed(all).slice(0, 50));
    await page.getByLabel('Format of the trimmed read').selectOption('scf');
    const { name, bytes } = await downloaded(page, 'Save trimmed');
    const saved = JSON.parse(seqio('convert', scratchFile(name, bytes), '--to', 'jsonl')) as {
      residues: string;
      trace: { peaks: number[] };
    };
    assert.deepEqual([saved.residues, saved.trace.peaks.length], [reversed(all.slice(100, 200)), 100]);
  }),
};
