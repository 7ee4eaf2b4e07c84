// Answers an upload in any format, gzipped or not, with a summary of it. The body is parsed as it arrives.
//   PORT=8080 tsx examples/apps/upload-server.ts
//   curl --data-binary @examples/plasmid.gb http://127.0.0.1:8080/
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { read, SeqError } from '@seq/seqio';
import { summarize } from '@seq/utils';

async function answer(request: IncomingMessage): Promise<[status: number, body: object]> {
  // Left open, the request can still carry an error back to its sender.
  const upload = request.iterator({ destroyOnReturn: false });
  const reader = read(upload, { limits: { maxRecordSize: 50_000_000 }, signal: AbortSignal.timeout(60_000) });
  try {
    const format = await reader.detect();
    const { count, totalLength } = await summarize(reader);
    return [200, { format: format?.name, count, totalLength }];
  } catch (error) {
    if (error instanceof SeqError) return [422, { code: error.code, line: error.line, reason: error.reason }];
    console.error(error);
    return [500, { code: 'internal' }];
  }
}

const server = createServer(async (request, response) => {
  const [status, body] = await answer(request);
  request.resume();
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
});
server.listen(Number(process.env.PORT ?? 0), '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`),
);
