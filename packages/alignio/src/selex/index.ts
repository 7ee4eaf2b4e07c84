export { selex } from './format.js';
