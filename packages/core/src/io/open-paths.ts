import type { ByteSource } from './input.js';

/** The files that readers are in, or have not reached yet. Nothing may be written into those. The path `-` is standard input. */
export const filesBeingRead: Set<ByteSource> = /* @__PURE__ */ new Set();
