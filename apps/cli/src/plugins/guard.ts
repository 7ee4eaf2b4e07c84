import { SeqError } from '@seq/core';

/** The object with each of its methods, and theirs in turn, made to blame the plugin for any fault that is not a coded error. */
export function guarded<T extends object>(plugin: string, target: T, methods: readonly string[]): T {
  const copy = { ...target } as Record<string, unknown>;
  for (const name of methods) {
    const method = (target as Record<string, unknown>)[name];
    if (typeof method !== 'function') continue;
    copy[name] = (...args: unknown[]): unknown => {
      try {
        const result: unknown = method.apply(target, args);
        if (!name.startsWith('create')) return result;
        const needed = name === 'createParser' ? ['push', 'end'] : ['write'];
        if (!needed.every((key) => typeof Object(result)[key] === 'function'))
          throw new Error(`expected it to return { ${needed.join(', ')} }`);
        return guarded(plugin, result as object, ['push', 'resume', 'write', 'writePacked', 'end']);
      } catch (cause) {
        if (cause instanceof SeqError) throw cause;
        throw new SeqError('plugin', `the plugin ${plugin} failed in ${name}: ${String(cause)}`, { cause });
      }
    };
  }
  return copy as T;
}
