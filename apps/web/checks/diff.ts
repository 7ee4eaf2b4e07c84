import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { type Checks, CLI, dataFile, scratchFile, seqio } from '../../../tools/peers/src/support.js';
import { downloaded, example, inPage, openFiles, press, settled, textOf } from '../scripts/drive.js';

const [OLD, NEW] = [example('plasmid.gb'), example('plasmid-v2.gb')];

export const checks: Checks = {
  "two files give the command's diff": inPage(async (page) => {
    await openFiles(page, OLD, NEW);
    assert.match(await textOf(page, '.summary'), /1 substitution, 1 insertion/);
    assert.match(await textOf(page, '.figure text'), /repA/);
    assert.match(await textOf(page, '.changes'), /sequence at \d+: [ACGT] → [ACGT]protein: amino acid change/);
    assert.match(await textOf(page, '.changes'), /\/gene: repC → repA/);
    assert.match(await textOf(page, '.changes tr:has(.status.gained)'), /protein_bind/);
    await page.getByLabel('Report as').selectOption('tsv');
    const { stdout } = spawnSync(process.execPath, [CLI, 'diff', OLD, NEW, '--format', 'tsv'], { encoding: 'utf8' });
    assert.equal((await downloaded(page)).bytes.toString(), stdout);

    await press(page, 'Swap');
    assert.match(await textOf(page, '.changes tr:has(.status.lost)'), /protein_bind/);
  }),

  'files of several records, the same file twice, and a side that cannot be read': inPage(async (page) => {
    await openFiles(page, scratchFile('new.fa', '>a\nACGTACGT\n>c\nTTTT\n'), scratchFile('old.fa', '>a\nACGAACGT\n>b\nGGCC\n'));
    assert.deepEqual(await page.locator('.choices li').allTextContents(), ['achanged', 'blost', 'cgained']);
    await page.locator('.report').getByText(/A → T/).waitFor();
    await openFiles(page, OLD, OLD);
    assert.equal(await textOf(page, '.note'), 'No differences.');
    await openFiles(page, OLD, scratchFile('cut.fq', '@read\nACGT\n+\nII'));
    assert.match(await textOf(page, '.error'), /^cut\.fq, line \d/);
  }),

  'a record cut in two has lost nothing, and a damaged gene comes first': inPage(async (page) => {
    const pieces = ['1-1000', '1001-3000'].map((region, at) =>
      seqio('subseq', OLD, '--region', region, '--to', 'genbank')
        .replace(/^(LOCUS +)\S+/, `$1piece${at}`)
        .replace(/^(ACCESSION|VERSION).*\n/gm, ''),
    );
    await openFiles(page, OLD, scratchFile('split-new.gb', pieces.join('')));
    assert.match(await textOf(page, '.summary'), /split into 2/);
    assert.deepEqual(await page.locator('.choices .status').allTextContents(), ['changed', 'changed', 'rearranged']);
    assert.equal(await textOf(page, '.choices [aria-current=true] .strong'), 'All records');
    assert.doesNotMatch(await textOf(page, '.changes tr:has(.status.lost)'), /resA|repC/);

    const [, ...lines] = seqio('convert', OLD, '--to', 'fasta').split('\n');
    const bases = lines.join('');
    const edited = `${bases.slice(0, 160)}${bases[160] === 'a' ? 'c' : 'a'}${bases.slice(161, 2400)}${bases.slice(2401)}`;
    await openFiles(page, OLD, scratchFile('clone.fa', `>pEX1\n${edited}\n`));
    assert.equal(await page.locator('.status.lost').count(), 0);
    assert.match(await textOf(page, '.changes tbody tr:first-child'), /CDS repC.*frameshift/);
  }),

  'the E. coli pair is compared while the page goes on drawing': inPage(async (page) => {
    // Processor time, which a busy machine does not stretch.
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    await page.setInputFiles(
      '#files',
      ['old', 'new'].map((side) => dataFile(`pairs/ecoli_NC_000913.${side}.gb.gz`)),
    );
    const labels = await page.evaluate(async () => {
      const seen = new Set<string>();
      while (!document.querySelector('.summary, .error')) {
        seen.add(document.querySelector('.activity .label')!.textContent);
        await new Promise(requestAnimationFrame);
      }
      return [...seen].join();
    });
    assert.match(labels, /Reading ecoli_NC_000913\.old.*Reading ecoli_NC_000913\.new.*(Matching|Comparing) features/);
    await settled(page);
    const { metrics } = await session.send('Performance.getMetrics');
    const valueOf = (wanted: string): number => metrics.find(({ name }) => name === wanted)!.value;
    assert.ok(valueOf('ScriptDuration') < valueOf('ProcessTime') / 5, "the page's own thread did too much of the work");

    assert.match(await textOf(page, '.summary'), /identical \(4,641,652 bp\); only the annotation changed/);
    assert.equal(await page.locator('.figure svg').count(), 1);
    assert.equal(await page.locator('.changes tbody tr').count(), 20);
    await press(page, 'Next features');
    assert.match(await textOf(page, '.range'), /^21–40 of [\d,]{5,} features$/);
  }),
};
