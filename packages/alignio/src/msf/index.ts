export { msf } from './format.js';
