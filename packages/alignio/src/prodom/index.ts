export { prodom } from './format.js';
