import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Checks, dataFile, scratchFile, seqio } from '../../../tools/peers/src/support.js';
import { downloaded, enter, inPage, openFiles, press, reportOf, textOf } from '../scripts/drive.js';

const NAMES = ['puc19_spec_2xu6grna.gb', 'Spec-2xU6gRNA-1.ab1', 'Spec-2xU6gRNA-2.ab1'];
const [REFERENCE, TRACE, OTHER] = NAMES.map((name) => dataFile(`sanger/${name}`)) as [string, string, string];

const basesIn = (fasta: string | Buffer): string => fasta.toString().replace(/>.*|\n/g, '');
const verify = (...flags: string[]): string => reportOf(dirname(REFERENCE), 'verify', ...NAMES, ...flags);

export const checks: Checks = {
  'a reference with traces gives the report of seqio verify': inPage(async (page) => {
    await openFiles(page, OTHER, REFERENCE, TRACE);
    const expected = await page.evaluate(
      (html) => {
        const template = document.createElement('template');
        template.innerHTML = html;
        return template.content.querySelector('.seq-verify')!.textContent;
      },
      verify('--format', 'html').replace(/<style>[^]*?<\/style>|<meta[^>]*>/g, ''),
    );
    assert.equal(await textOf(page, '.seq-verify'), expected);
    assert.match(expected, /2,292 C → A/);
    assert.equal((await downloaded(page)).bytes.toString(), verify('--format', 'html'));

    await enter(page, page.getByLabel('Least quality'), '40');
    await enter(page, page.getByLabel('Least second peak'), '10');
    await page.getByLabel('Report as').selectOption('json');
    assert.equal(
      (await downloaded(page)).bytes.toString(),
      verify('--format', 'json', '--min-quality', '40', '--min-share', '0.1'),
    );
    const corrected = scratchFile('corrected.gb', (await downloaded(page, 'Save corrected')).bytes);
    assert.equal(basesIn(seqio('convert', corrected, '--to', 'fasta'))[2291]!.toUpperCase(), 'A');

    await press(page, NAMES[1]!);
    assert.match((await page.locator('.figure svg').getAttribute('aria-label'))!, /chromatogram/i);
  }),

  'the example clone has its one difference': inPage(async (page) => {
    await page.getByRole('button', { name: 'Check a clone' }).click();
    await page.getByText('Differs: 1 confident difference').waitFor();
    assert.match(await textOf(page, '.seq-verify'), /amino-acid change \(H71R\)/);
  }),

  'a plate with a damaged trace is still checked, and traces alone are joined': inPage(async (page) => {
    const bytes = readFileSync(TRACE);
    const plate = Array.from({ length: 8 }, (_, well) =>
      scratchFile(`A${well + 1}.ab1`, well === 2 ? bytes.subarray(0, 5000) : bytes),
    );
    await openFiles(page, ...plate, scratchFile('design.fa', seqio('convert', REFERENCE, '--to', 'fasta')));
    assert.match(await textOf(page, '.seq-verify'), /7 of 8 placed[^]*A3\.ab1[^]*cannot be read/);
    assert.match(await page.locator('.warnings li').first().innerText(), /^skipped\s*A3\.ab1/);
    await page.locator('.tabs select').selectOption({ label: 'A8.ab1' });
    await page.getByRole('heading', { name: 'A8.ab1' }).waitFor();

    await openFiles(page, TRACE, OTHER);
    await press(page, 'Join reads');
    const contig = scratchFile('contig.fastq', '');
    reportOf(dirname(TRACE), 'verify', '--no-reference', ...NAMES.slice(1), '--consensus', contig);
    assert.equal((await downloaded(page, 'Save contig')).bytes.toString(), readFileSync(contig, 'utf8'));
  }),
};
