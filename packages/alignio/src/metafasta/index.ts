export { metafasta } from './format.js';
