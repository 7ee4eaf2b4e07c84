export { nexus } from './format.js';
