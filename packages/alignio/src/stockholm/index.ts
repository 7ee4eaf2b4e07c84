export { stockholm } from './format.js';
