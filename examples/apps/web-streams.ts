// A pipeline of web streams, which runs unchanged in a browser: FASTA in, the other strands out, gzipped.
//   tsx examples/apps/web-streams.ts
import { read, type SeqRecord, write } from '@seq/core';
import { fasta } from '@seq/seqio-fasta';

async function* otherStrands(records: AsyncIterable<SeqRecord>): AsyncGenerator<SeqRecord> {
  for await (const record of records) yield record.reverseComplement();
}

function flip(input: ReadableStream<Uint8Array>): ReadableStream<Uint8Array<ArrayBuffer>> {
  const { readable, writable } = new TransformStream<Uint8Array<ArrayBuffer>, Uint8Array<ArrayBuffer>>();
  // A failure aborts the stream, so whoever reads it gets the error.
  write(writable, otherStrands(read(input, { format: fasta })), { format: fasta, gzip: true }).catch(() => {});
  return readable;
}

const upload = new Blob(['>primer made up\nAACCGT\n']);
console.log(await new Response(flip(upload.stream()).pipeThrough(new DecompressionStream('gzip'))).text());
