import type { Source } from '../protocol.js';
import { printableLines } from '../words.js';
import { checkView } from './check-view.js';
import { diffView } from './diff-view.js';
import { button, byId, type Child, fill, h } from './dom.js';
import { converter, viewer } from './engine.js';
import { fileView } from './file-view.js';
import { listenForFiles } from './intake.js';
import { liftView } from './lift-view.js';
import { failureBox, show } from './problems.js';
import { type Tabs, tabs } from './tabs.js';
import { sourcesOf, olderFirst, type Task, tasksFor, viewOf } from './tasks.js';
import { showWelcome } from './welcome.js';

/** What can be done with the open files. */
let tasks: Task[] = [];
let current = 0;
let bar: Tabs | undefined;

/** Ends all work on what was on show, and gives a new place for what comes next. */
function clear(title: string): HTMLElement {
  viewer.cancel();
  converter.cancel();
  const place = h('div', { className: 'stack' });
  fill(byId('view'), [place]);
  fill(byId('notice'), []);
  byId('welcome').hidden = title !== '';
  document.title = printableLines(title ? `${title} · @seq` : '@seq');
  return place;
}

const namesOf = (task: Task): string[] => sourcesOf(task).map(({ file }) => file.name);

function titleOf(task: Task): string {
  const names = namesOf(task);
  return task.kind === 'check' ? names[0]! : names.join(' → ');
}

function liftOffer(): Child {
  const index = tasks.findIndex(({ kind }) => kind === 'lift');
  if (index < 0) return undefined;
  const [annotated, target] = namesOf(tasks[index]!);
  return h('p', { className: 'note offer' }, [
    `${target} has no features. Those of ${annotated} can be carried over to it. `,
    button('Lift the features', () => choose(index), 'primary'),
  ]);
}

async function build(task: Task): Promise<Child[]> {
  if (task.kind === 'view') return fileView(task.source, open);
  if (task.kind === 'compare') return [liftOffer(), ...(await diffView(task.sides, open))];
  return task.kind === 'lift' ? liftView(task.sides) : checkView(task);
}

function choose(index: number): void {
  const task = tasks[(current = index)]!;
  const focused = document.activeElement;
  const place = clear(titleOf(task));
  bar?.mark(index);
  void show(place, () => build(task)).then(() => {
    if (focused?.closest('.tabs') && focused.isConnected) return;
    // A control that rebuilt the view, such as "Read as", gets the focus back.
    const again = focused?.id ? place.querySelector<HTMLElement>(`#${focused.id}`) : null;
    (again ?? place.querySelector<HTMLElement>('h1') ?? place.querySelector('button'))?.focus({ preventScroll: !again });
  });
}

function offer(all: Task[]): void {
  tasks = all;
  bar = all.length > 1 ? tabs(all, choose) : undefined;
  fill(byId('tabs'), [bar?.element]);
}

/** A view calls this to be shown in another way, or to compare its file with one more. */
function open(task: Task): void {
  if (task.kind !== tasks[current]!.kind) return openFiles(sourcesOf(task));
  tasks[current] = task;
  choose(current);
}

function openFiles(sources: readonly Source[]): void {
  offer([]);
  scrollTo(0, 0);
  const start = (all: Task[]): void => {
    offer(all);
    choose(0);
  };
  if (sources.length === 1) return start([viewOf(sources[0]!)]);
  void show(clear(sources[0]!.file.name), async () => {
    start(tasksFor(sources, await viewer.call('roles', sources)));
    return [];
  });
}

const take = (files: readonly File[]): void => openFiles(files.toSorted(olderFirst).map((file) => ({ file })));

listenForFiles(take);
showWelcome((example) => example.load().then(take, (error: unknown) => fill(byId('notice'), [failureBox(error)])));
byId('home').onclick = () => {
  offer([]);
  clear('');
  byId('examples-title').focus();
};
