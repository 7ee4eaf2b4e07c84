/** The most input that a kernel is given in one call. */
export const WINDOW_SIZE: number = 524_288;

/** Where a kernel's input goes in the shared memory. Below it is room for small tables. */
export const INPUT: number = 65_536;

/** The start of 3 MiB for a kernel's other arguments and its results. Vector reads may run a little past the input. */
export const SCRATCH: number = INPUT + WINDOW_SIZE + 64;

/** Where the windows of resident queues start, and how many there are. */
export const RESIDENT = 3_801_088;
export const RESIDENT_COUNT = 4;

const PAGES = 91;

/** A started kernel. All kernels share one memory, so only resident queues outlast a call. */
export interface Kernel<Exports> {
  readonly exports: Exports;
  readonly bytes: Uint8Array;
  readonly words: Uint32Array;
}

let memory: WebAssembly.Memory | undefined;
let isEnabled = true;

function start<Exports>(code: string | readonly number[]): Kernel<Exports> | undefined {
  try {
    const module = new WebAssembly.Module(
      typeof code === 'string' ? Uint8Array.from(atob(code), (char) => char.charCodeAt(0)) : new Uint8Array(code),
    );
    memory ??= new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
    const { exports } = new WebAssembly.Instance(module, { env: { memory } });
    return { exports: exports as Exports, bytes: new Uint8Array(memory.buffer), words: new Uint32Array(memory.buffer) };
  } catch {
    // No WebAssembly, no SIMD, or a page whose policy forbids it: the plain twin does the work.
    return undefined;
  }
}

/** A getter that starts a kernel on first use, or gives nothing where it cannot run. `code` is a module, as bytes or in base64, that imports `env.memory`. */
export function lazyKernel<Exports>(code: string | readonly number[]): () => Kernel<Exports> | undefined {
  let started: { kernel: Kernel<Exports> | undefined } | undefined;
  return () => (isEnabled ? (started ??= { kernel: start<Exports>(code) }).kernel : undefined);
}

/** The kernels' memory, once one of them has started. */
export const sharedMemory = (): WebAssembly.Memory | undefined => memory;

/** Where a kernel finds a window of bytes: where they lie if they are resident, or else at `INPUT`, copied. */
export function addressOf({ bytes }: Kernel<unknown>, window: Uint8Array): number {
  if (window.buffer === bytes.buffer) return window.byteOffset;
  bytes.set(window, INPUT);
  return INPUT;
}

/** Whether a SIMD kernel has been started, and not only its plain twin used. */
export function isSimdActive(): boolean {
  return isEnabled && memory !== undefined;
}

/** Runs synchronous work on the plain twins alone, so that a test can compare them with the kernels. */
export function withoutSimd<V>(work: () => V): V {
  const before = isEnabled;
  isEnabled = false;
  try {
    return work();
  } finally {
    isEnabled = before;
  }
}
