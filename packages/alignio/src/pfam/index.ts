export { pfam } from './format.js';
