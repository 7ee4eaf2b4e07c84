export { emboss } from './format.js';
