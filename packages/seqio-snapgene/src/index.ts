export { snapgene } from './format.js';
