export { scf } from './format.js';
export type { ScfHeader } from './header.js';
