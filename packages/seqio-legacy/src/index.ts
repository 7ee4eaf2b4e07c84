export { ace } from './ace/format.js';
export { gcg } from './gcg/format.js';
export { pir } from './pir/format.js';
