import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { type Checks, scratchFile, seqio } from '../../../tools/peers/src/support.js';
import {
  basesShown,
  buttonNamed,
  downloaded,
  example,
  factsOf,
  inPage,
  openFiles,
  press,
  settled,
  textOf,
} from '../scripts/drive.js';

const PLASMID = example('plasmid.gb');

const convertTo = (page: Page, label: string): Promise<unknown> => page.getByLabel('Convert to').selectOption({ label });

export const checks: Checks = {
  'GenBank: figures, map, feature table, zoom and conversion': inPage(async (page) => {
    await openFiles(page, PLASMID);
    assert.match(await textOf(page, '.format'), /GenBank/);
    assert.deepEqual(await factsOf(page), { Records: '1', Type: 'DNA', Length: '3,000 bp', GC: '49.2%', Features: '15' });
    assert.match(await textOf(page, '.figure text'), /^mobD$/m);
    assert.equal(await page.locator('tr.feature').count(), 15);
    await page.getByLabel('Cut sites').selectOption('none');
    await settled(page);
    assert.equal((await downloaded(page, 'Save SVG')).bytes.toString(), seqio('view', PLASMID, '--format', 'svg'));

    await page.getByLabel('Find a gene').fill('antibiotic');
    await page.locator('tr.feature').nth(1).waitFor({ state: 'detached' });
    await press(page, 'Qualifiers of CDS resA');
    assert.match(await textOf(page, '.more'), /\/locus_tagPEX_0005/);
    await press(page, 'Show on the map');
    assert.match(await textOf(page, '.figure text'), /resA/);
    assert.doesNotMatch(await textOf(page, '.figure text'), /repC/);

    await convertTo(page, 'embl');
    const { name, bytes } = await downloaded(page);
    assert.deepEqual([name, bytes.toString()], ['plasmid.embl', seqio('convert', PLASMID, '--to', 'embl')]);

    await convertTo(page, 'fasta');
    await press(page, 'Options');
    await page.getByLabel('compress with gzip').check();
    await page.getByLabel('residues on a line').fill('0');
    const packed = await downloaded(page);
    assert.equal(packed.name, 'plasmid.fasta.gz');
    assert.equal(gunzipSync(packed.bytes).toString(), seqio('convert', PLASMID, '--to', 'fasta', '--set', 'lineWidth=0'));
    assert.match(await textOf(page, '.outcome .warnings'), /fasta cannot hold features/);
  }),

  'AB1 and SCF show their chromatograms': inPage(async (page) => {
    await page.getByRole('button', { name: 'Sanger trace' }).click();
    await page.locator('.figure svg').waitFor();
    const fromAbi = await factsOf(page);
    assert.match((await page.locator('.figure svg').getAttribute('aria-label'))!, /chromatogram/i);
    await convertTo(page, 'scf');
    const { name, bytes } = await downloaded(page);
    await openFiles(page, scratchFile(name, bytes));
    assert.match(await textOf(page, '.format'), /Standard Chromatogram Format/);
    assert.deepEqual(await factsOf(page), fromAbi);
    assert.match((await page.locator('.figure svg').getAttribute('aria-label'))!, /chromatogram/i);
  }),

  'Clustal is drawn, and goes to FASTA and back': inPage(async (page) => {
    await openFiles(page, example('family.aln'));
    assert.match(await textOf(page, '.format'), /clustal/i);
    assert.match(await textOf(page, '.figure text'), /consensus/i);
    await convertTo(page, 'fasta');
    const { name, bytes } = await downloaded(page);
    assert.equal(bytes.toString(), seqio('convert', example('family.aln'), '--to', 'fasta'));

    const fasta = scratchFile(name, bytes);
    await openFiles(page, fasta);
    await convertTo(page, 'stockholm');
    assert.equal((await downloaded(page)).bytes.toString(), seqio('convert', fasta, '--to', 'stockholm'));
    await press(page, 'Show as an alignment');
    assert.match(await textOf(page, '.figure text'), /consensus/i);
  }),

  'several alignments are offered a format that holds them all': inPage(async (page) => {
    const two = scratchFile('two.sto', seqio('convert', example('family.aln'), example('family.aln'), '--to', 'stockholm'));
    await openFiles(page, two);
    assert.equal((await factsOf(page)).Alignments, '2');
    assert.equal((await downloaded(page)).bytes.toString(), seqio('convert', two, '--to', 'phylip'));
  }),

  'a common format loads alone, and a wrong suffix does not mislead': inPage(async (page) => {
    const loaded: string[] = [];
    page.on('request', (request) => loaded.push(basename(request.url())));
    await openFiles(page, PLASMID);
    assert.doesNotMatch(loaded.join(), /all-formats|comparison/);
    await openFiles(page, scratchFile('family.gb', readFileSync(example('family.aln'))));
    assert.match(await textOf(page, '.format'), /clustal/i);
    assert.match(loaded.join(), /all-formats/);
  }),

  'text can be pasted, and files dropped': inPage(async (page) => {
    await press(page, 'Paste text');
    await page.getByRole('textbox').fill('>typed\nACGTACGTAA\n');
    await press(page, 'Open text');
    assert.equal(await basesShown(page), 'ACGTACGTAA');

    await page.context().grantPermissions(['clipboard-write']);
    await page.evaluate(() => navigator.clipboard.writeText('GGGGCCCC'));
    await page.keyboard.press('ControlOrMeta+V');
    await page.getByText('GGGGCCCC').waitFor();

    const session = await page.context().newCDPSession(page);
    const drop = async (files: string[]): Promise<void> => {
      for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
        await session.send('Input.dispatchDragEvent', {
          type,
          x: 600,
          y: 600,
          data: { items: [], files, dragOperationsMask: 1 },
        });
    };
    await drop([example('plasmid-v2.gb'), PLASMID]);
    await page.getByRole('heading', { name: 'From plasmid.gb to plasmid-v2.gb' }).waitFor();
    await drop([PLASMID, example('reads.fq'), example('family.aln')]);
    await page.locator('.tabs').getByRole('button', { name: 'family.aln' }).waitFor();
  }),

  "a bad file shows the library's error and its line, and the page goes on": inPage(async (page) => {
    await openFiles(page, scratchFile('bad.fa', '>one\r\nACGT\r\n>two\r\nAC$T\r\n>three\r\nGG\r\n'));
    assert.match(await textOf(page, '.error'), /^bad\.fa, line 4, record "two": .* invalid-residue4 {2}AC\$T/);
    assert.equal(await buttonNamed(page, 'Download').count(), 0);
    await press(page, 'Skip invalid records');
    assert.equal((await factsOf(page)).Records, '2');
    assert.match(await textOf(page, '.warnings li'), /^skippedLine 4, two: .*AC\$T$/);

    await openFiles(page, scratchFile('letter.doc', 'Dear all, (see below)\n'));
    assert.equal(await textOf(page, '.error .code'), 'unknown-format');
    await openFiles(page, scratchFile('empty.fa', ''));
    assert.equal(await textOf(page, '.note'), 'This file is empty.');

    const text = readFileSync(PLASMID, 'utf8').replace('join(2791..3000,1..90)', '2791..90');
    const line = text.split('\n').findIndex((one) => one.includes('2791..90')) + 1;
    await openFiles(page, scratchFile('editor.gb', text));
    assert.match(await textOf(page, '.warnings li'), new RegExp(`^Line ${line}, pEX1: .*gene +2791\\.\\.90$`));
    await page.getByLabel('Region').fill('5-9000');
    await page.keyboard.press('Enter');
    await settled(page);
    assert.equal(await textOf(page, '.figure .code'), 'out-of-range');
    await press(page, 'Show all');
    assert.equal(await page.locator('.figure svg').count(), 1);
  }),
};
