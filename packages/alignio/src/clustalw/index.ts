export { clustalw } from './format.js';
