export { maf } from './format.js';
