export { psi } from './format.js';
