export { phylip } from './format.js';
