// What a package needs to run WebAssembly kernels of its own in the memory that all kernels share.
export { residentQueue } from './kernels/resident.js';
export { addressOf, INPUT, isSimdActive, type Kernel, lazyKernel, SCRATCH, WINDOW_SIZE, withoutSimd } from './kernels/runtime.js';
