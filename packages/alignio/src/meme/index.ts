export { meme } from './format.js';
