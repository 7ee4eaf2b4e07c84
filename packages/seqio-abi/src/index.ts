export { abiCalls, type AbiCalls, type AbiCallSet } from './calls.js';
export { abi } from './format.js';
export { abiTag, type AbiValue } from './tag.js';
