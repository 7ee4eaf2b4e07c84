import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { flatFile, standIn } from '../../../packages/ncbi/test/server.js';
import { CLI, sandbox } from './run.js';

vi.setConfig({ testTimeout: 60_000 });

/** The command, aimed at a stand-in server. It runs without blocking, since the server lives in this process. */
async function setUp(files: Record<string, string> = {}, ...handlers: Parameters<typeof standIn>) {
  const { baseUrl, requests } = await standIn(...handlers);
  const { folder, text } = sandbox(files);
  const env = { PATH: process.env.PATH, NCBI_BASE_URL: baseUrl, NCBI_API_KEY: 'made-up-key' };
  const seqio = (line: string, input = '') =>
    new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) => {
      const child = execFile(process.execPath, [CLI, ...line.split(' ')], { cwd: folder, env }, (_, stdout, stderr) =>
        resolve({ status: child.exitCode, stdout, stderr }),
      );
      child.stdin!.end(input);
    });
  return { seqio, requests, folder, text };
}

test('fetch writes GenBank by default, and asks for FASTA when that is all that is written', async () => {
  const { seqio, requests, text } = await setUp({ list: '\ufeff# mine\r\nNP_000001.1, NP_000002.1\r\n' });
  expect(await seqio('fetch', 'AA000001\n')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^LOCUS +AA000001/),
    stderr: '',
  });
  expect(await seqio('fetch --id-file list -o out.faa')).toMatchObject({ status: 0, stderr: '' });
  expect(text('out.faa').match(/>\S+/g)).toEqual(['>NP_000001.1', '>NP_000002.1']);
  expect(requests.map(({ query }) => [query.db, query.rettype, query.api_key].join())).toEqual([
    'nuccore,gbwithparts,made-up-key',
    'protein,fasta,made-up-key',
  ]);
});

test('a missing accession is named and leaves no file, unless it is skipped', async () => {
  const { seqio, folder, text } = await setUp();
  expect(await seqio('fetch AA000001 ZZ000001 -o out.gb')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/ZZ000001.* \[not-found\]/),
  });
  expect(existsSync(join(folder, 'out.gb'))).toBe(false);
  expect(await seqio('fetch AA000001 ZZ000001 -o out.gb --skip-missing -q')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('ZZ000001'),
  });
  expect(text('out.gb')).toContain('AA000001');
});

test('diff compares two versions by accession', async () => {
  const { seqio } = await setUp({}, ({ ids: [id] }, response) =>
    response.end(flatFile(id!, id!.endsWith('.2') ? 'atgaaataa' : 'atgacataa')),
  );
  const { status, stdout } = await seqio('diff ncbi:AA000001.2 ncbi:AA000001.3 --format json');
  expect([status, JSON.parse(stdout).records[0].sequence.edits.length]).toEqual([1, 1]);
});

test('other commands take accessions, also as the sequence of a GFF3 file', async () => {
  const { seqio } = await setUp({ 'a.gff3': '##gff-version 3\nAA000001.3\t.\tCDS\t1\t9\t.\t+\t0\tID=a\n' });
  expect((await seqio('extract ncbi:AA000001,AA000002 --translate')).stdout.match(/^MK$/gm)).toHaveLength(2);
  expect((await seqio('stats -T --from fasta ncbi:AA000001.1')).stdout).toContain('ncbi:AA000001.1\tFASTA\tDNA\t1\t9');
  expect((await seqio('extract a.gff3 --fasta ncbi:AA000001.3 --translate')).stdout).toMatch(/^MK$/m);
  expect(await seqio('convert ncbi:')).toMatchObject({ status: 2, stderr: expect.stringContaining('expected an accession') });
});
