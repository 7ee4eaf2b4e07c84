export { xmfa } from './format.js';
