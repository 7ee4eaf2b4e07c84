import { appendFileSync, closeSync, mkdirSync, openSync, readFileSync, readSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { printable } from '@seq/core/toolkit';
import { isTerminal } from '../tty.js';
import type { Project } from './project.js';

/** The user's answers, a line for each folder: `yes` or `no`, then the folder in quotes. */
function answersPath(): string {
  const home = process.env.XDG_CONFIG_HOME || join(process.getBuiltinModule('node:os').homedir(), '.config');
  return join(home, 'seqio', 'plugin-folders');
}

const lineFor = (isAllowed: boolean, folder: string): string => `${isAllowed ? 'yes' : 'no'} ${JSON.stringify(folder)}`;

function earlierAnswer(folder: string): boolean | undefined {
  try {
    const lines = readFileSync(answersPath(), 'utf8').split(/\r?\n/);
    return [false, true].find((answer) => lines.includes(lineFor(answer, folder)));
  } catch {
    return undefined;
  }
}

/** Standard input may be carrying data, so the terminal is opened by its name. */
function openTerminal(): number | undefined {
  for (const path of ['/dev/tty', ...(isTerminal(0) ? ['/dev/stdin'] : [])]) {
    try {
      return openSync(path, 'r+');
    } catch {
      continue;
    }
  }
  return undefined;
}

/** Nothing, if the input ends before an answer. */
function ask(terminal: number, { manifest, plugins }: Project): boolean | undefined {
  const question = `seqio: ${manifest} lists the plugins ${plugins.join(', ')}. They are programs that run with your rights.`;
  writeSync(terminal, `${printable(question)}\nLoad this folder's plugins, now and from now on? [y/N] `);
  const reply = Buffer.alloc(1024);
  const length = readSync(terminal, reply);
  closeSync(terminal);
  return length === 0 ? undefined : /^y(es)?$/i.test(reply.toString('utf8', 0, length).trim());
}

function remember(isAllowed: boolean, folder: string, say: (message: string) => void): void {
  try {
    mkdirSync(dirname(answersPath()), { recursive: true });
    appendFileSync(answersPath(), `${lineFor(isAllowed, folder)}\n`);
  } catch (error) {
    say(`warning: cannot remember the answer: ${(error as Error).message}`);
  }
}

/** Whether a project's plugins may be loaded. A person is asked once for each folder, and a script is told each time. */
export function mayLoad(project: Project, say: (message: string) => void): boolean {
  const { folder, manifest, plugins } = project;
  if (project.isForeign) {
    say(`not loading the plugins of ${manifest}, which another user owns; if you trust one, name it with --plugin`);
    return false;
  }
  const isAttended = isTerminal(0) || isTerminal(2);
  const earlier = earlierAnswer(folder);
  if (earlier === false) say(`not loading the plugins of ${manifest}; to be asked again, delete its line in ${answersPath()}`);
  if (earlier === false || (earlier && isAttended)) return earlier;
  const terminal = isAttended ? openTerminal() : undefined;
  if (terminal === undefined) {
    say(`loading the plugins that ${manifest} lists: ${plugins.join(', ')}; --no-project-plugins prevents this`);
    return true;
  }
  const answer = ask(terminal, project);
  if (answer !== undefined) remember(answer, folder, say);
  return answer ?? false;
}
