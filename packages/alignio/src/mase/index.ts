export { mase } from './format.js';
