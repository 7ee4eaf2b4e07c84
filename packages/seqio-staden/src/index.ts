export { alf } from './alf/format.js';
export { ctf } from './ctf/format.js';
export { exp } from './exp/format.js';
export { pln } from './pln/format.js';
export { ztr } from './ztr/format.js';
