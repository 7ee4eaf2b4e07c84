import type { ServerResponse } from 'node:http';
import type { SeqError } from '@seq/core';
import { describe, expect, test, vi } from 'vitest';
import { type FetchOptions, fetchRecord, fetchRecords } from '../src/index.js';
import { flatFile, standIn, usually } from './server.js';

vi.setConfig({ testTimeout: 30_000 });

const KEY = 'made-up-key';
const [A, B, C] = ['AA000001', 'AA000002', 'AA000003'];
const reply =
  (status: number, body = '', headers = {}) =>
  (_: unknown, response: ServerResponse) =>
    response.writeHead(status, headers).end(body);

async function fetchAll({ baseUrl }: { baseUrl: string }, accessions: string[], options: FetchOptions = {}) {
  const ids: string[] = [];
  try {
    for await (const { id } of fetchRecords(accessions, { baseUrl, apiKey: KEY, retryDelay: 1, ...options })) ids.push(id);
    return { ids };
  } catch (error) {
    return { ids, error: error as SeqError };
  }
}

describe('requests', () => {
  test('a nucleotide record is asked for with its parts, and parsed', async () => {
    const { baseUrl, requests } = await standIn();
    const record = await fetchRecord(' aa000001.2 ', { baseUrl, apiKey: KEY, email: 'a+b@example.org' });
    expect([record.accession, record.annotations.version, record.residues, record.features.length]).toEqual([
      A,
      2,
      'atgaaataa',
      1,
    ]);
    expect(requests).toMatchObject([{ method: 'GET', path: '/eutils/efetch.fcgi' }]);
    expect(requests[0]!.query).toEqual({
      db: 'nuccore',
      id: `${A}.2`,
      rettype: 'gbwithparts',
      retmode: 'text',
      tool: 'seqio',
      email: 'a+b@example.org',
      api_key: KEY,
    });
  });

  test('the shape of an accession chooses the database', async () => {
    const server = await standIn();
    await fetchAll(
      server,
      ['NC_000001.1', 'U00001', 'AAAA01000001', 'NP_000001', 'AAA00001.1', 'P00001', 'A0A000AAA1', '1abc_a'],
      { withParts: false },
    );
    expect(server.requests.map(({ query, ids }) => [query.db, query.rettype, ids.length])).toEqual([
      ['nuccore', 'gb', 3],
      ['protein', 'gp', 5],
    ]);
  });

  test('long lists go in posted batches, without repeats, and versions of one record go apart', async () => {
    const server = await standIn();
    const many = Array.from({ length: 201 }, (_, index) => `AA${100_000 + index}`);
    expect((await fetchAll(server, [...many, many[0]!, `${A}.1`, `${A}.2`])).ids).toEqual([...many, A, A]);
    expect(server.requests.map(({ method, ids }) => `${method} ${ids.length}`)).toEqual(['POST 200', 'GET 2', 'GET 1']);
  });

  test.each([
    [undefined, 3],
    [KEY, 10],
  ])('separate calls together keep to the rate (key %s)', async (apiKey, rate) => {
    const { baseUrl, requests } = await standIn();
    const start = performance.now();
    await Promise.all(Array.from({ length: rate + 1 }, () => fetchRecord(A, { baseUrl, apiKey })));
    expect(requests.at(-1)!.time - start).toBeGreaterThan(1000);
  });

  test.each(['', 'A B', 'AA1&db=gene', '12345', 'GCF_000000001.1'])('%j is refused before any request', async (text) => {
    const server = await standIn();
    expect([(await fetchAll(server, [A, text])).error?.code, server.requests]).toEqual(['invalid-argument', []]);
  });

  test('settings that make no sense are refused', async () => {
    const server = await standIn();
    for (const options of [{ batchSize: 0 }, { timeout: NaN }, { baseUrl: 'not an address' }])
      expect((await fetchAll(server, [A], options)).error?.code).toBe('invalid-argument');
  });

  test('a record is given before the answer ends, and leaving the loop closes the connection', async () => {
    let closed: Promise<unknown> | undefined;
    const { baseUrl } = await standIn((_, response) => {
      closed = new Promise((resolve) => response.on('close', resolve));
      response.write(flatFile(A));
    });
    for await (const record of fetchRecords([A, B], { baseUrl })) {
      expect(record.id).toBe(A);
      break;
    }
    await closed;
  });
});

describe('passing faults', () => {
  const cut = flatFile(B).slice(0, 150);
  test.each([
    ['429', reply(429, '{"error":"API rate limit exceeded"}')],
    ['502', reply(502)],
    ['a time-out with status 400', reply(400, 'Error: External viewer error: Empty Response. Bytes read: 0 Status: Timeout')],
    ['the same, URL-encoded', reply(400, '+Error%3A+External+viewer+error%3A+Empty+Response.+Status%3A+Timeout%0A')],
    ['a 502 page with status 400', reply(400, 'Error: CEFetchPApplication::proxy_stream(): <title>502 Server Error</title>')],
    ['an empty answer', reply(200)],
    ['an answer of blank lines', reply(200, '\n\n')],
    ['an error with status 200', reply(200, 'Error: Resource temporarily unavailable\n')],
    ['a page with status 200', reply(200, '<html><h1>Bad Gateway</h1></html>')],
    ['a record cut short', reply(200, flatFile(A) + cut)],
    ['an error within a record', reply(200, `${flatFile(A) + cut}\nError reading from remote server\n`)],
    ['an answer that stops between records', reply(200, flatFile(A))],
    [
      'a dropped connection',
      (_: unknown, response: ServerResponse) => response.write(flatFile(A) + cut, () => response.destroy()),
    ],
  ])('after %s, each record comes once', async (_, fault) => {
    expect(await fetchAll(await standIn(fault, usually), [A, B])).toEqual({ ids: [A, B] });
  });

  test.each([
    `>${A}\nACGT\nResource temporarily unavailable\n`,
    `>${A}\nACG`,
    `>${A}\nACGT\nError: Failed to retrieve sequence: ${A}\n`,
    `>${A}\nACGT\n\nError: Failed to retrieve sequence: ${A}\n`,
    `>${A}\nACGT\n\nError: External viewer error\n`,
    `>${A}\nACGT\nError\n\n`,
  ])('FASTA that is broken off is never taken for residues: %j', async (body) => {
    const { baseUrl } = await standIn(reply(200, body), usually);
    expect((await fetchRecord(A, { baseUrl, apiKey: KEY, format: 'fasta', retryDelay: 1 })).residues).toBe('ATGAAATAA');
  });

  test('waits double, follow Retry-After, and end in an error that hides the key', async () => {
    const delays: number[] = [];
    const server = await standIn(reply(500), reply(500), reply(429, '', { 'retry-after': '1' }), reply(503, `busy for ${KEY}`));
    const { error } = await fetchAll(server, [A], { retries: 3, retryDelay: 5, onRetry: (_, delay) => delays.push(delay) });
    expect(delays).toEqual([5, 10, 1000]);
    expect(error).toMatchObject({ code: 'network', message: expect.stringMatching(/AA000001 in 4 tries.*503, "busy for …"/) });
  });

  test.each([() => {}, (_: unknown, response: ServerResponse) => response.write(cut)])(
    'a silent server times out',
    async (stall) => {
      const { error } = await fetchAll(await standIn(stall), [B], { timeout: 100, retries: 0 });
      expect(error).toMatchObject({ code: 'network', message: expect.stringContaining('sent nothing for 0.1 s') });
    },
  );

  test.each([
    reply(400, '{"error":"API key invalid"}'),
    reply(400, 'Invalid db name'),
    reply(404),
    reply(302, '', { location: '/elsewhere' }),
  ])('a refusal is not tried again', async (refuse) => {
    const server = await standIn(refuse);
    expect([(await fetchAll(server, [A, B])).error?.code, server.requests.length]).toEqual(['network', 1]);
  });

  test('a signal ends a request, and a wait', async () => {
    for (const answer of [() => {}, reply(500)]) {
      const { error } = await fetchAll(await standIn(answer), [A], { retryDelay: 60_000, signal: AbortSignal.timeout(200) });
      expect(error?.code).toBe('aborted');
    }
  });
});

describe('accessions that do not come back', () => {
  test('are all named, after the records that did', async () => {
    expect(await fetchAll(await standIn(), ['ZZ000001', A, 'ZZ000002'])).toMatchObject({
      ids: [A],
      error: { code: 'not-found', message: 'NCBI returned no record for ZZ000001, ZZ000002' },
    });
  });

  test.each([
    [400, '+Error%3A+Failed+to+understand+id%3A+ZZ1'],
    [200, 'Error: F a i l e d  t o  u n d e r s t a n d  i d :  Z Z 1\n'],
  ])('do not cost the rest of a batch that is refused with status %i', async (status, body) => {
    const server = await standIn((asked, response) =>
      (asked.ids.includes('ZZ000001') ? reply(status, body) : usually)(asked, response),
    );
    const missing: string[] = [];
    expect(await fetchAll(server, [A, 'ZZ000001', B, C], { onMissing: ({ message }) => missing.push(message) })).toEqual({
      ids: [A, B, C],
    });
    expect(missing).toEqual([expect.stringMatching(/no nucleotide record for ZZ000001: .*Error: F/)]);
  });

  test('another version does not stand in for the one that was asked for', async () => {
    expect(await fetchAll(await standIn(reply(200, flatFile(`${A}.3`))), [`${A}.2`])).toMatchObject({
      ids: [],
      error: { code: 'not-found' },
    });
  });

  test('a record that replaced the accession comes with a warning', async () => {
    const warnings: string[] = [];
    const server = await standIn(reply(200, flatFile(B, undefined, A)));
    expect(await fetchAll(server, [A], { onWarning: ({ reason }) => warnings.push(reason) })).toEqual({ ids: [B] });
    expect(warnings).toEqual([expect.stringContaining('secondary accession')]);
  });

  test('an empty answer is tried again before anything is missing', async () => {
    const server = await standIn(reply(200));
    expect([(await fetchAll(server, [A], { retries: 2 })).error?.code, server.requests.length]).toEqual(['not-found', 3]);
  });

  test('a complaint about one accession after a FASTA record does not cost that record', async () => {
    const answer = (id: string) => (id === A ? `>${A}.1\nACGT\n\n` : `Error: Failed to understand id: ${id}\n`);
    const server = await standIn(({ ids }, response) => response.end(ids.map(answer).join('')));
    expect(await fetchAll(server, [A, B], { format: 'fasta' })).toMatchObject({ ids: [`${A}.1`], error: { code: 'not-found' } });
  });

  test.each(['AAAA02000000', 'GAAAAA02000000', 'NZ_AAAA02000000'])(
    'the master record %s answers to its LOCUS name',
    async (name) => {
      const accession = name.replace('02', '00');
      const server = await standIn(reply(200, flatFile(`${accession}.2`).replace(accession, name)));
      expect(await fetchAll(server, [name], { strict: true })).toEqual({ ids: [name] });
      expect((await fetchAll(server, [name.replace('02', '01')])).error?.code).toBe('not-found');
    },
  );

  test('a range of secondary accessions stands for those within it', async () => {
    const server = await standIn(reply(200, flatFile(B, undefined, 'AB000010-AB000020')));
    expect(await fetchAll(server, ['AB000010', 'AB000015', 'AB000020'])).toEqual({ ids: [B] });
    for (const outside of ['AB000021', 'AB0000150']) expect((await fetchAll(server, [outside])).error?.code).toBe('not-found');
  });

  test('in FASTA, the record that an accession was merged into comes once, with a warning', async () => {
    const answer = (id: string) => (id.startsWith('ZZ') ? '' : `>${id.startsWith('OL') ? C : id}.1 made up\nACGT\n\n`);
    const server = await standIn(({ ids }, response) => response.end(ids.map(answer).join('')));
    const warnings: string[] = [];
    const options = { format: 'fasta', retries: 0, onWarning: ({ reason }: SeqError) => warnings.push(reason) } as const;
    expect(await fetchAll(server, ['OL000001', A, 'ZZ000001', 'OL000002'], options)).toMatchObject({
      ids: [`${A}.1`, `${C}.1`],
      error: { code: 'not-found', message: expect.stringContaining('ZZ000001') },
    });
    expect(warnings).toEqual(['OL000001', 'OL000002'].map((name) => expect.stringContaining(`in place of ${name}`)));
    expect(await fetchAll(server, ['OL000001.1'], options)).toMatchObject({ ids: [], error: { code: 'not-found' } });
  });

  test('FASTA ids with database tags are recognised', async () => {
    const server = await standIn(reply(200, '>sp|P00001.2|NAME_X a\nMKV\n\n>pdb|1ABC|A b\nMKV\n\n'));
    expect(await fetchAll(server, ['P00001', '1ABC_A'], { format: 'fasta' })).toEqual({
      ids: ['sp|P00001.2|NAME_X', 'pdb|1ABC|A'],
    });
  });
});
