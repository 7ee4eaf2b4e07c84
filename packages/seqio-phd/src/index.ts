export { phd } from './format.js';
