import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

export interface Asked {
  readonly ids: string[];
  readonly query: Record<string, string>;
  readonly method: string;
  readonly path: string;
  readonly time: number;
}

/** A made-up GenBank record. An accession with no version gets version 3. */
export function flatFile(id: string, residues = 'atgaaataa', secondary = ''): string {
  const [accession, version = '3'] = id.split('.');
  return `LOCUS       ${accession}    ${residues.length} bp    DNA     linear   SYN 01-JAN-2020
DEFINITION  Made-up record.
ACCESSION   ${accession} ${secondary}
VERSION     ${accession}.${version}
FEATURES             Location/Qualifiers
     CDS             1..9
                     /gene="abc"
ORIGIN
        1 ${residues}
//

`;
}

/** Answers as E-utilities does when all is well. */
export function usually({ ids, query }: Asked, response: ServerResponse): void {
  const known = ids.filter((id) => !id.startsWith('ZZ'));
  if (known.length === 0) return void response.writeHead(400).end(`Error: Failed to understand id: ${ids[0]}`);
  response.end(known.map((id) => (query.rettype === 'fasta' ? `>${id} made up\nATGAAATAA\n\n` : flatFile(id))).join(''));
}

/** A stand-in for E-utilities on loopback, for one test. Each handler takes one request, and the last takes the rest. */
export async function standIn(...handlers: ((asked: Asked, response: ServerResponse) => unknown)[]) {
  const requests: Asked[] = [];
  const server = createServer(async (request, response) => {
    const time = performance.now();
    let body = '';
    for await (const chunk of request) body += chunk;
    const [path, search] = request.url!.split('?');
    const query = Object.fromEntries(new URLSearchParams(body || search));
    const asked = { ids: query.id?.split(',') ?? [], query, method: request.method!, path: path!, time };
    (handlers[requests.push(asked) - 1] ?? handlers.at(-1) ?? usually)(asked, response);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}/eutils`, requests };
}
