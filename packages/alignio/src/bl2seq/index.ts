export { bl2seq } from './format.js';
