export { a2m } from './format.js';
