import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { type Checks, scratchFile } from '../../../tools/peers/src/support.js';
import {
  buttonNamed,
  downloaded,
  example,
  factsOf,
  inPage,
  madeUpReads,
  openFiles,
  press,
  settled,
  textOf,
} from '../scripts/drive.js';

/** Copies of one gzip member make a large file from few bytes. */
const repeated = (member: Buffer, count: number): Buffer => Buffer.concat(Array<Buffer>(count).fill(member));

export const checks: Checks = {
  'any record can be reached, beyond those that are kept': inPage(async (page) => {
    await openFiles(page, scratchFile('many.fq', madeUpReads(20_003)));
    assert.equal(await page.locator('.choices li').count(), 10);
    await page.getByLabel('Page of records').fill('2001');
    await page.keyboard.press('Enter');
    await settled(page);
    assert.deepEqual(await page.locator('.choices .strong').allTextContents(), ['read20001', 'read20002', 'read20003']);
    await page.getByRole('button', { name: 'read20002' }).click();
    await settled(page);
    assert.match(await textOf(page, '.figure text'), /^read20002$/m);

    await page.getByLabel('Find records').fill('READ1234');
    await page.getByText('1–10 of 11').waitFor();
    await press(page, 'Next records');
    assert.equal(await textOf(page, '.choices .strong'), 'read12349');
    const { bytes } = await downloaded(page);
    assert.equal(bytes.toString().match(/^>/gm)?.length, 20_003);
  }),

  'half a gigabyte of FASTQ streams through a small heap': inPage(async (page) => {
    await openFiles(page, scratchFile('large.fq.gz', repeated(gzipSync(madeUpReads(24_000)), 100)));
    const { Records, 'Total length': length } = await factsOf(page);
    assert.deepEqual([Records, length], ['2,400,000', '240,000,000 bp']);
  }),

  'reading shows progress and can be cancelled': inPage(async (page) => {
    await page.setInputFiles('#files', scratchFile('endless.fq.gz', repeated(gzipSync(madeUpReads(24_000)), 600)));
    await page.locator('progress[value]').waitFor();
    const ended = page.workers()[0]!.waitForEvent('close');
    await press(page, 'Cancel');
    assert.match(await textOf(page, '.note'), /^Cancelled/);
    await buttonNamed(page, 'Try again').click();
    await page.locator('progress[value]').waitFor();
    await page.keyboard.press('Escape');
    await buttonNamed(page, 'Try again').waitFor();
    await ended;
    await openFiles(page, example('reads.fq'));
    assert.equal((await factsOf(page)).Records, '12');
  }),
};
