export { mega } from './format.js';
