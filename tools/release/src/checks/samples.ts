// Every sample in the manual runs, against the packed packages. A block marked `text` is output or a fragment, and is not run.
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { type Checks, ROOT } from '../../../peers/src/support.js';
import { fullProject, put, runIn, tool } from '../outside.js';

interface Block {
  readonly place: string;
  readonly language: string;
  /** A block that says `from=PATH` is a copy of that file. */
  readonly origin?: string;
  readonly code: string;
}

function blocksOf(page: string): Block[] {
  const text = readFileSync(join(ROOT, page), 'utf8');
  return [...text.matchAll(/^```(\w*)(?: from=(\S+))?\n([^]*?)^```$/gm)].map(
    ({ 1: language = '', 2: origin, 3: code = '', index }) => ({
      place: `${page}:${text.slice(0, index).split('\n').length}`,
      language,
      origin,
      code,
    }),
  );
}

const pages = runIn(ROOT, 'git', ['ls-files', '*.md'])
  .trim()
  .split('\n')
  .filter((page) => !page.startsWith('api/'));
const blocks = pages.flatMap(blocksOf);
const modules = blocks.filter(({ language, origin }) => /^(ts|js)$/.test(language) && !origin);

function project(): string {
  cpSync(join(ROOT, 'examples'), join(fullProject(), 'examples'), { recursive: true });
  return fullProject();
}

/** Status 1 means differences or findings, which samples show on purpose. Lines that start with `npm` are what CI itself runs. */
function runCommands(code: string): void {
  const lines = code.replace(/^npm start (--silent )?-- /gm, 'seqio ').replace(/^(npm|\.ci\/run)\b.*/gm, ':');
  const prelude = 'set -e\nseqio() { command seqio "$@" || [ $? = 1 ] || { touch .failed; return 2; }; }\nrm -f .failed\n';
  runIn(project(), 'bash', ['-c', `${prelude}${lines}\n[ ! -e .failed ]`]);
}

function checkOf({ language, origin, code }: Block): (() => void) | undefined {
  if (origin) return () => assert.equal(code, readFileSync(join(ROOT, origin), 'utf8'));
  if (language === 'sh') return () => runCommands(code);
  if (language === 'json') return () => void JSON.parse(code);
  if (/^(ts|js)$/.test(language))
    return () => void runIn(project(), 'node', [put(project(), 'sample.mjs', transformSync(code, { loader: 'ts' }).code)]);
  return language === 'text'
    ? undefined
    : () => assert.fail(`expected the language ts, js, sh, json or text, found "${language}"`);
}

export const checks: Checks = {
  ...Object.fromEntries(
    blocks.flatMap((block) =>
      [checkOf(block)].flatMap((check) => (check ? [[`the sample at ${block.place} holds`, check]] : [])),
    ),
  ),

  'the samples pass strict TypeScript'() {
    const files = modules.map(({ place, code }) => put(project(), `${place.replace(/\W/g, '_')}.mts`, code));
    assert(files.length > 0);
    runIn(project(), tool('tsc'), [
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      '--target',
      'esnext',
      '--skipLibCheck',
      '--typeRoots',
      join(ROOT, 'node_modules', '@types'),
      '--types',
      'node',
      ...files,
    ]);
  },

  'every link between pages leads to a file'() {
    const known = runIn(ROOT, 'git', ['ls-files']).split('\n');
    const links = pages.flatMap((page) =>
      [...readFileSync(join(ROOT, page), 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
        ([, target]) => [page, join(page, '..', target!)] as const,
      ),
    );
    assert.deepEqual(
      links.filter(([, path]) => !known.some((file) => file === path || file.startsWith(join(path, '/')))),
      [],
    );
  },
};
