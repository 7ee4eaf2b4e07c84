import { defineFormat, SeqError } from '@seq/core';
import type { AnyFormat } from '../formats.js';
import { guarded } from './guard.js';
import { listedPlugins, locatePlugin, type PluginRequest } from './locate.js';

/** The runtime's `import()`. */
export type ImportModule = (url: string) => Promise<object>;

/** The program's own flags. */
export interface PluginOptions {
  readonly plugin?: readonly string[];
  readonly projectPlugins?: boolean;
}

const isFormat = (value: unknown): value is AnyFormat =>
  typeof value === 'object' && value !== null && ('createParser' in value || 'createWriter' in value);

/** The formats among a module's exports, singly or in lists. CommonJS exports arrive under `default`. */
function exportedFormats(module: { default?: unknown }): AnyFormat[] {
  const values = [...Object.values(module), ...Object.values(Object(module.default) as object)].flat();
  return [...new Set(values.filter(isFormat))];
}

async function loadPlugin(request: PluginRequest, loaded: Set<string>, importModule: ImportModule): Promise<AnyFormat[]> {
  try {
    const url = await locatePlugin(request);
    if (loaded.has(url)) return [];
    loaded.add(url);
    const formats = exportedFormats(await importModule(url));
    if (formats.length === 0) throw new Error('it exports no format; export what defineFormat returns');
    return formats.map((format) => defineFormat(guarded(request.name, format, ['detect', 'createParser', 'createWriter'])));
  } catch (cause) {
    throw new SeqError(
      'plugin',
      `cannot load the plugin ${request.name}: ${cause instanceof Error ? cause.message : String(cause)}`,
      { cause },
    );
  }
}

/** The built-in formats, then those of the project's plugins, then those of the plugins that flags name. */
export async function withPlugins(
  builtIn: readonly AnyFormat[],
  { plugin = [], projectPlugins = true }: PluginOptions,
  importModule: ImportModule,
): Promise<AnyFormat[]> {
  const folder = process.cwd();
  const formats = [...builtIn];
  const owners = new Map(builtIn.flatMap(({ name, aliases }) => [name, ...aliases]).map((name) => [name, 'a built-in format']));
  const loaded = new Set<string>();
  for (const request of [...(projectPlugins ? listedPlugins(folder) : []), ...plugin.map((name) => ({ name, folder }))]) {
    for (const format of await loadPlugin(request, loaded, importModule)) {
      for (const name of new Set([format.name, ...format.aliases])) {
        if (owners.has(name))
          throw new SeqError(
            'plugin',
            `the plugin ${request.name} brings the format name "${name}", which ${owners.get(name)} already has`,
          );
        owners.set(name, `the plugin ${request.name}`);
      }
      formats.push(format);
    }
  }
  return formats;
}
