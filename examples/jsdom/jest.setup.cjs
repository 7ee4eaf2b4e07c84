// jsdom lacks these, though browsers and Node have them. The last two are needed only for gzip.
const { TextDecoder, TextEncoder } = require('node:util');
const { CompressionStream, DecompressionStream } = require('node:stream/web');

Object.assign(globalThis, { TextDecoder, TextEncoder, CompressionStream, DecompressionStream });
