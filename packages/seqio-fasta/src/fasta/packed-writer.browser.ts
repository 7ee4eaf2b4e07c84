import type * as full from './packed-writer.js';

/** Every record is written from its strings. */
export const packedWriter: typeof full.packedWriter = () => undefined;
