export { checkSuffix } from './format/suffix.js';
export { FileGroup, type FileGroupOptions } from './node/file-group.js';
export { createFileWriter, readFile, writeBytes, writeFile, type WriteFileOptions } from './node/files.js';
export type { Path } from './node/path.js';
