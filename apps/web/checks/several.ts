import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Checks, scratchFile, seqio } from '../../../tools/peers/src/support.js';
import { basesShown, downloaded, example, inPage, openFiles, press, reportOf, textOf } from '../scripts/drive.js';

const PLASMID = example('plasmid.gb');

export const checks: Checks = {
  'several files open at once, each under its tab': inPage(async (page) => {
    await openFiles(
      page,
      PLASMID,
      example('protein.swiss'),
      example('family.aln'),
      scratchFile('letter.doc', 'Dear all, (see below)\n'),
    );
    assert.deepEqual(await page.locator('.tabs button').allTextContents(), [
      'family.aln',
      'letter.doc',
      'plasmid.gb',
      'protein.swiss',
    ]);
    assert.match(await textOf(page, '.figure text'), /consensus/i);
    await press(page, 'letter.doc');
    assert.equal(await textOf(page, '.error .code'), 'unknown-format');
    await press(page, 'protein.swiss');
    assert.equal(await textOf(page, '.tabs [aria-current=true]'), 'protein.swiss');
    assert.match(await basesShown(page), /^M[A-Z]+$/);
    assert.equal(await page.locator('.sheet .minus').count(), 0);
    await press(page, 'Examples');
    assert.equal(await page.locator('.tabs').count(), 0);
  }),

  'a record with a bare sequence offers the lift, which gives what the command gives': inPage(async (page) => {
    const bases = seqio('revcom', PLASMID, '--to', 'fasta').replace(/>.*|\n/g, '');
    const clone = scratchFile('a-clone.fa', `>clone\n${bases.slice(0, 600)}${bases.slice(601)}\n`);
    await openFiles(page, clone, PLASMID);
    assert.equal(await textOf(page, '#view h1'), 'From plasmid.gb to a-clone.fa');
    await press(page, 'Lift the features');
    assert.match(await textOf(page, '.changes'), /brokenCDS repC/);
    assert.match(await textOf(page, '.figure text'), /^clone$[^]*^resA$/m);
    const report = scratchFile('lift.tsv', '');
    const lifted = reportOf(dirname(clone), 'lift', PLASMID, clone, '--report', report);
    assert.equal((await downloaded(page, 'Download GenBank')).bytes.toString(), lifted);
    assert.equal((await downloaded(page, 'Download report')).bytes.toString(), readFileSync(report, 'utf8'));
  }),

  'GFF3, GTF and BED take their bases from a FASTA file that comes with them': inPage(async (page) => {
    const [genes, fasta] = [example('genes.gff3'), example('genes.fasta')];
    for (const format of ['gff3', 'gtf', 'bed']) {
      const features = scratchFile(
        `genes.${format}`,
        format === 'gff3' ? readFileSync(genes) : seqio('convert', genes, '--to', format),
      );
      await openFiles(page, features, fasta);
      assert.match(await textOf(page, '.sheet .protein'), /MAKL/, format);
      await page.getByLabel('Convert to').selectOption({ label: 'genbank' });
      assert.equal((await downloaded(page)).bytes.toString(), seqio('convert', features, '--fasta', fasta, '--to', 'genbank'));
    }
  }),
};
