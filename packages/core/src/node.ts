export { createFileWriter, type Path, readFile, writeBytes, writeFile, type WriteFileOptions } from './node/files.js';
