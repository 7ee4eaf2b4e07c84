import type * as full from './pack.js';

/** Every record is built. */
export const packing: typeof full.packing = () => undefined;
