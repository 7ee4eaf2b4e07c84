const listeners = new WeakMap<AbortSignal, Set<() => void>>();

/**
 * Calls `listener` when the signal is raised, until the function that this returns is called.
 * A signal gets one listener of ours however many files share it, because Node prints a warning beyond ten.
 */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  if (!signal) return () => {};
  const all = listeners.get(signal) ?? new Set();
  if (!listeners.has(signal)) signal.addEventListener('abort', () => all.forEach((call) => call()));
  listeners.set(signal, all.add(listener));
  return () => void all.delete(listener);
}
