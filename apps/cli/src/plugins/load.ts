import { defineFormat, SeqError } from '@seq/core';
import type { AnyFormat } from '../formats.js';
import type { Job } from '../job.js';
import { mayLoad } from './consent.js';
import { guarded } from './guard.js';
import { locatePlugin, type PluginRequest } from './locate.js';
import { mentions } from './mentions.js';
import type { Need } from './need.js';
import { beside } from './precedence.js';
import { findProject } from './project.js';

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

/** Returns a function that adds a plugin's formats to the job's. */
function pluginAdder(job: Job, importModule: ImportModule): (request: PluginRequest) => Promise<void> {
  const namesOf = ({ name, aliases }: AnyFormat): string[] => [name, ...aliases];
  const owners = new Map<AnyFormat, string>();
  const loaded = new Set<string>();
  return async (request) => {
    const plugin = `the plugin ${request.name}`;
    for (const format of await loadPlugin(request, loaded, importModule)) {
      const others = job.formats.flatMap((other) => (owners.has(other) ? other : (beside(other, format) ?? [])));
      for (const other of others) {
        const name = namesOf(format).find((name) => namesOf(other).includes(name));
        const owner = owners.get(other) ?? 'a built-in format';
        if (name) throw new SeqError('plugin', `${plugin} brings the format name "${name}", which ${owner} already has`);
      }
      owners.set(format, plugin);
      job.formats = [...others, format];
    }
  };
}

/** Whether a plugin of the project seems to have one of these names or suffixes. A broken project has none. */
async function mayClaim(words: readonly string[]): Promise<boolean> {
  try {
    const project = words.length > 0 ? findProject(process.cwd()) : undefined;
    if (!project || project.isForeign) return false;
    for (const name of project.plugins) if (await mentions({ name, folder: project.folder }, words)) return true;
  } catch {
    // The built-in format serves.
  }
  return false;
}

/** Loads the plugins that flags name, and then the project's, if the job still has a need of them. */
export async function loadPlugins(
  job: Job,
  { plugin = [], projectPlugins = true }: PluginOptions,
  needOf: (formats: readonly AnyFormat[]) => Need,
  importModule: ImportModule,
): Promise<void> {
  const add = pluginAdder(job, importModule);
  for (const name of plugin) await add({ name, folder: process.cwd() });
  const need = projectPlugins ? needOf(job.formats) : [];
  if (typeof need !== 'string' && !(await mayClaim(need))) return;
  try {
    const project = findProject(process.cwd());
    if (!project?.plugins.length || !mayLoad(project, (message) => job.say(message))) return;
    for (const name of project.plugins) await add({ name, folder: project.folder });
  } catch (error) {
    if (need === 'certain' || !(error instanceof SeqError)) throw error;
    job.note(`warning: ${error.message} [${error.code}]`);
  }
}
