export { fasta } from './fasta/format.js';
export { qual } from './qual/format.js';
export { attachQualities } from './qual/attach.js';
export { raw } from './raw/format.js';
export { tab } from './tab/format.js';
