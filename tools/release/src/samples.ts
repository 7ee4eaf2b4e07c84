// Every sample in the manual runs, against the packed packages. A block marked `text` is output or a fragment, and is not run.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { transformSync } from 'esbuild';
import type { Checks } from '../../peers/src/support.js';
import { compile, fullProject, put, runIn } from './outside.js';

interface Block {
  readonly place: string;
  readonly language: string;
  /** A block that says `from=PATH` is a copy of that file. */
  readonly origin?: string;
  readonly code: string;
}

function blocksOf(tree: string, page: string): Block[] {
  const text = readFileSync(join(tree, page), 'utf8');
  return [...text.matchAll(/^```(\w*)(?: from=(\S+))?\n([^]*?)^```$/gm)].map(
    ({ 1: language = '', 2: origin, 3: code = '', index }) => ({
      place: `${page}:${text.slice(0, index).split('\n').length}`,
      language,
      origin,
      code,
    }),
  );
}

/** A folder with the packed packages and a tree's examples, in which its samples run. */
function project(tree: string): string {
  const folder = join(fullProject(), `samples-${basename(tree)}`);
  cpSync(join(tree, 'examples'), join(folder, 'examples'), {
    recursive: true,
    filter: (path) => basename(path) !== 'node_modules',
  });
  if (!existsSync(join(folder, 'node_modules'))) symlinkSync(join(fullProject(), 'node_modules'), join(folder, 'node_modules'));
  return folder;
}

/** Status 1 means differences or findings, which samples show on purpose. Lines that start with `npm` are what CI itself runs. */
function runCommands(tree: string, code: string): void {
  const lines = code.replace(/^npm start (--silent )?-- /gm, 'seqio ').replace(/^(npm|\.ci\/run)\b.*/gm, ':');
  const prelude = 'set -e\nseqio() { command seqio "$@" || [ $? = 1 ] || { touch .failed; return 2; }; }\nrm -f .failed\n';
  runIn(project(tree), 'bash', ['-c', `${prelude}${lines}\n[ ! -e .failed ]`]);
}

function checkOf(tree: string, { language, origin, code }: Block): (() => void) | undefined {
  if (origin) return () => assert.equal(code, readFileSync(join(tree, origin), 'utf8'));
  if (language === 'sh') return () => runCommands(tree, code);
  if (language === 'json') return () => void JSON.parse(code);
  if (/^(ts|js)$/.test(language))
    return () =>
      void runIn(project(tree), 'node', [put(project(tree), 'sample.mjs', transformSync(code, { loader: 'ts' }).code)]);
  return language === 'text'
    ? undefined
    : () => assert.fail(`expected the language ts, js, sh, json or text, found "${language}"`);
}

function typeCheck(tree: string, modules: readonly Block[]): void {
  const folder = project(tree);
  const files = modules.map(({ place, code }) => put(folder, `${place.replace(/\W/g, '_')}.mts`, code));
  assert(files.length > 0);
  compile(folder, files);
}

/** Runs every sample on these pages of a tree: the checkout, or a release. */
export function sampleChecks(tree: string, pages: readonly string[]): Checks {
  const blocks = pages.flatMap((page) => blocksOf(tree, page));
  const modules = blocks.filter(({ language, origin }) => /^(ts|js)$/.test(language) && !origin);
  return {
    ...Object.fromEntries(
      blocks.flatMap((block) =>
        [checkOf(tree, block)].flatMap((check) => (check ? [[`the sample at ${block.place} holds`, check]] : [])),
      ),
    ),
    'the samples pass strict TypeScript': () => typeCheck(tree, modules),
  };
}
