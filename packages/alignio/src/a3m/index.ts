export { a3m } from './format.js';
