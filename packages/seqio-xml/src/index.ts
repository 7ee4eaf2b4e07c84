export { bsml } from './bsml/format.js';
export { game } from './game/format.js';
