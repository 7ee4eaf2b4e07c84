/**
 * How the built-in packages run WebAssembly kernels in the memory that all kernels share.
 * Not for new use: what is here keeps working, but nothing will be added. A plugin needs only `@seq/core/toolkit`.
 * @module
 */
export { residentQueue } from './kernels/resident.js';
export { addressOf, INPUT, isSimdActive, type Kernel, lazyKernel, SCRATCH, WINDOW_SIZE, withoutSimd } from './kernels/runtime.js';
